import { readFileSync } from "node:fs";
import { type RequestListener, request } from "node:http";
import { createServer } from "node:https";
import { connect } from "node:net";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { findProgram, need } from "../../../test/support/programs.js";
import { CLI, project, run } from "../../../test/support/project.js";
import { serve } from "../../../test/support/servers.js";
import { proxyFor } from "../src/proxy.js";

test.for([
  ["http://a.test", { HTTP_PROXY: "upper:1" }, "upper:1"],
  ["http://a.test", { HTTP_PROXY: "upper:1", http_proxy: "http://lower:1" }, "lower:1"],
  ["https://a.test", { HTTP_PROXY: "plain:1" }, undefined],
  ["https://a.test", { https_proxy: "", HTTPS_PROXY: "secure:1", ALL_PROXY: "all:1" }, "secure:1"],
  ["https://a.test", { all_proxy: "all:1" }, "all:1"],
] as const)("%s with %j goes through %s", ([url, variables, host]) => {
  expect(proxyFor(new URL(url), variables)?.host).toBe(host);
});

test.for([
  ["*", "a.test", true],
  ["b.test, A.test", "www.a.test", true],
  [".a.test", "a.test", true],
  ["*.a.test", "www.a.test", true],
  ["a.test", "aa.test", false],
  ["a.test:80", "a.test", true],
  ["a.test:81", "a.test", false],
  ["192.0.2.0/24", "192.0.2.7", true],
  ["192.0.2.0/30", "192.0.2.7", false],
  ["::1", "[::1]:8080", true],
] as const)("NO_PROXY=%s exempts %s: %s", ([NO_PROXY, host, isExempt]) => {
  expect(proxyFor(new URL(`http://${host}`), { HTTP_PROXY: "p:1", NO_PROXY }) === undefined).toBe(isExempt);
});

test("a proxy of another kind is refused, without its password", () => {
  expect(() => proxyFor(new URL("http://a.test"), { HTTP_PROXY: "socks5://me:word@p" })).toThrow(
    /^HTTP_PROXY is not the URL of an http or https proxy$/,
  );
});

/** A proxy to one port on loopback. `logins` holds what each client said of itself. */
async function proxyTo(port: number) {
  const logins = new Set<string>();
  const note = (header = "") => logins.add(atob(header.replace("Basic ", "")));
  const proxy = await serve(({ url = "", method, headers }, response) => {
    note(headers["proxy-authorization"]);
    request({ host: "127.0.0.1", port, method, path: new URL(url).pathname }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    ).end();
  });
  proxy.server.on("connect", ({ url, headers }, socket) => {
    note(headers["proxy-authorization"]);
    proxy.requests.push(`CONNECT ${url}`);
    const onward = connect(port, "127.0.0.1", () => socket.write("HTTP/1.1 200 OK\r\n\r\n"));
    for (const end of [socket, onward]) end.on("error", () => {});
    socket.pipe(onward).pipe(socket);
  });
  return { ...proxy, logins };
}

async function libraryServer(): Promise<RequestListener> {
  const inventory = (await buildSite({ "index.md": "# Start {#start}" })).bytes("objects.inv");
  return (_, response) => response.end(inventory);
}

/** Checks a site that links into `url` by a reference, so that the inventory and then the link are asked for. */
async function check(url: string, variables: Record<string, string>, timeout = 15) {
  const site = project({
    "index.md": `:ref[start] <${url}/index.html>`,
    "shedu.config.js": `import { intersphinx } from "shedu/intersphinx";
      export default { linkcheck: { retries: 0, timeout: ${timeout} }, plugins: [intersphinx({ sites: { lib: "${url}" }, timeout: ${timeout} })] }`,
  });
  const inherited = Object.entries(process.env).filter(([name]) => !/_proxy$/i.test(name));
  const env = { ...Object.fromEntries(inherited), ...variables };
  return run(process.execPath, [CLI, "build", "-W", "-b", "linkcheck"], { cwd: site.source, env });
}

test("intersphinx and linkcheck hand plain requests to the proxy, unless the host is exempt", async () => {
  const { url, port } = await serve(await libraryServer());
  const proxy = await proxyTo(port);
  const HTTP_PROXY = proxy.url.replace("//", "//me:a%40b@");
  expect((await check(url, { HTTP_PROXY, no_proxy: "127.0.0.1" })).code).toBe(0);
  expect(proxy.requests).toEqual([]);
  expect((await check(url, { HTTP_PROXY })).code).toBe(0);
  expect([...proxy.requests, ...proxy.logins]).toEqual([
    `GET ${url}/objects.inv`,
    `GET ${url}/index.html`,
    "me:a@b",
  ]);
});

test("they tunnel secure requests through it", async (context) => {
  const { path, source } = project({ "index.md": "" });
  const words =
    "req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
  await run(need(context, findProgram("openssl"), "OpenSSL"), words.split(" "), { cwd: source });
  const secure = createServer({ key: readFileSync(path("key")), cert: readFileSync(path("cert")) });
  const { port } = await serve(await libraryServer(), secure);
  const proxy = await proxyTo(port);
  const variables = { https_proxy: proxy.url.replace("//", "//me:word@"), NODE_EXTRA_CA_CERTS: path("cert") };
  expect(await check(`https://127.0.0.1:${port}`, variables)).toMatchObject({ code: 0 });
  expect([...new Set(proxy.requests), ...proxy.logins]).toEqual([`CONNECT 127.0.0.1:${port}`, "me:word"]);
});

test("a proxy that does not answer is named in the messages", async () => {
  const { url, port, server } = await serve(() => {});
  server.on("connect", (_, socket) => socket.on("error", () => {}).resume());
  const { stderr } = await check(`https://127.0.0.1:${port}`, { HTTPS_PROXY: url }, 0.2);
  expect(stderr.split(`no answer came in 0.2 s, at the proxy 127.0.0.1:${port}`)).toHaveLength(3);
});
