import type { RequestListener } from "node:http";
import { gzipSync } from "node:zlib";
import { build, type Config } from "shedu";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { project } from "../../../test/support/project.js";
import { serve } from "../../../test/support/servers.js";
import { FIXTURE, MANUAL } from "../../../test/support/sites.js";

async function check(url: string, paths: string[], linkcheck: Config["linkcheck"] = {}) {
  const text = paths.map((path) => `[x](${url}${path})`).join("\n");
  const site = await buildSite(
    { "index.md": text },
    { builder: "linkcheck", linkcheck: { retries: 0, ...linkcheck } },
  );
  return {
    ...site,
    report: site
      .text("output.txt")
      .replaceAll(url, "")
      .replace(/^index.md:\S+ /gm, "")
      .trim()
      .split("\n"),
  };
}

const byStatus: RequestListener = ({ url = "" }, response) =>
  response.writeHead(Number(url.slice(1, 4))).end();

test("a dead link is an error at its place, and one behind a login a warning", async () => {
  const { url } = await serve(byStatus);
  const { messages, exitCode } = await check(url, ["/200", "/404", "/403"]);
  expect(messages).toEqual([
    `index.md:2:1: error: The link to ${url}/404 is broken: 404 Not Found. [dead-link]`,
    `index.md:3:1: warning: The link to ${url}/403 could not be checked: 403 Forbidden. [unchecked-link]`,
  ]);
  expect(exitCode).toBe(1);
});

test("images and raw HTML are checked, and an address is asked for once", async () => {
  const { url, requests } = await serve(byStatus);
  await buildSite(
    { "index.md": `![](${url}/200a) <a href="${url}/200b">b</a>`, "b.md": `<${url}/200a>` },
    { builder: "linkcheck" },
  );
  expect(requests.sort()).toEqual(["HEAD /200a", "HEAD /200b"]);
});

test("GET is tried when HEAD is refused or cut off", async () => {
  const { url } = await serve(({ method, url, socket }, response) => {
    if (method === "HEAD" && url === "/cut") socket.destroy();
    else response.writeHead(method === "HEAD" ? 405 : 200).end();
  });
  expect((await check(url, ["/refused", "/cut"])).report).toEqual(["[working] /refused", "[working] /cut"]);
});

test("anchors are looked for, in one request", async () => {
  const page = '<h1 id="intro"></h1><a name=old></a><p id="user-content-安装"><!-- id="gone" -->';
  const { url, requests } = await serve((_, response) =>
    response.writeHead(200, { "content-type": "text/html" }).end(page),
  );
  const { report } = await check(
    url,
    ["/#intro", "/#old", "/#%E5%AE%89%E8%A3%85", "/#/route", "/#L12", "/#intr", "/#gone"],
    { ignoreAnchors: [/#L\d/] },
  );
  expect(report.filter((line) => !line.startsWith("[working]"))).toEqual([
    '[broken] /#intr: the page has no anchor "intr". Did you mean "intro"?',
    '[broken] /#gone: the page has no anchor "gone".',
  ]);
  expect(requests).toEqual(["GET /"]);
});

test("redirects are followed, but not in circles or to what is ignored", async () => {
  const routes: Record<string, [number, string]> = {
    "/moved": [301, "/new"],
    "/for-now": [302, "/new"],
    "/loop": [302, "/loop"],
    "/login": [302, "/private/a"],
  };
  const { url, requests } = await serve(({ url = "" }, response) =>
    response.writeHead(routes[url]?.[0] ?? 200, { location: routes[url]?.[1] ?? "" }).end(),
  );
  expect(
    (await check(url, [...Object.keys(routes), "/private/b"], { ignore: [`${url}/private`] })).report,
  ).toEqual([
    "[redirected] /moved: /new",
    "[working] /for-now",
    "[broken] /loop: it redirects more than 20 times",
    "[ignored] /login: it redirects to /private/a",
    "[ignored] /private/b",
  ]);
  expect(requests.join()).not.toContain("private");
});

test("a server that never answers, or is not there, is a dead link", async () => {
  const { url, server } = await serve(() => {});
  expect((await check(url, ["/"], { timeout: 0.1 })).report).toEqual(["[broken] /: no answer came in 0.1 s"]);
  server.close().closeAllConnections();
  expect((await check(url, ["/"])).report).toEqual(["[broken] /: the connection was refused"]);
});

test("Retry-After is obeyed, unless it is too long", async () => {
  let openAt: number | undefined;
  const { url } = await serve(({ url }, response) => {
    openAt ??= Date.now() + 950;
    response
      .writeHead(url === "/never" || Date.now() < openAt ? 429 : 200, {
        "retry-after": url === "/never" ? "3600" : "1",
      })
      .end();
  });
  expect((await check(url, ["/soon", "/never"], { retries: 1 })).report).toEqual([
    "[working] /soon",
    "[unsure] /never: 429 Too Many Requests",
  ]);
});

test.for([429, 503])(
  "a host that answers %i and asks for too long a pause is not asked again",
  async (status) => {
    const { url, requests } = await serve((_, response) =>
      response.writeHead(status, { "retry-after": "120" }).end(),
    );
    const { report, exitCode } = await check(url, ["/a", "/b", "/c"], { perHost: 1, retries: 2 });
    expect(report.slice(1)).toEqual(
      ["b", "c"].map((path) => `[unsure] /${path}: its host asked to be left alone for 120 s`),
    );
    expect([exitCode, ...requests]).toEqual([0, "HEAD /a"]);
  },
);

test("a link that works in a browser is not dead", async () => {
  const html = { "content-type": "text/html" };
  const routes: Record<string, RequestListener> = {
    "/cookie": ({ headers }, response) =>
      (headers.cookie === "seen=1"
        ? response
        : response.writeHead(302, { "set-cookie": "seen=1; Path=/", location: "/cookie" })
      ).end(),
    "/only-get": ({ method }, response) =>
      response.writeHead(method === "HEAD" ? 302 : 200, { location: "/gone" }).end(),
    "/long-header": (_, response) => response.writeHead(200, { link: "x".repeat(40_000) }).end(),
    "/accent": (_, response) =>
      response.writeHead(302, { location: Buffer.from("/é").toString("latin1") }).end(),
    "/%C3%A9": (_, response) => response.end(),
    "/latin": (_, response) =>
      response.writeHead(200, html).end(Buffer.from('<meta charset="latin1"><p id="é">', "latin1")),
    "/packed": (_, response) =>
      response.writeHead(200, { ...html, "content-encoding": "gzip" }).end(gzipSync('<p id="a%20b">')),
    "/section": (_, response) => response.writeHead(302, { location: "/latin#other" }).end(),
    "/stub": (_, response) =>
      response.writeHead(200, html).end('<meta http-equiv="Refresh" content="0; url=/latin">'),
  };
  const { url } = await serve((request, response) =>
    (routes[request.url ?? ""] ?? (() => response.writeHead(404).end()))(request, response),
  );
  const paths = [
    "/cookie",
    "/only-get",
    "/long-header",
    "/accent",
    "/latin#%C3%A9",
    "/packed#a%20b",
    "/section#old",
    "/stub#new",
  ];
  expect((await check(url, paths)).report).toEqual(paths.map((path) => `[working] ${path}`));
  expect((await check(url, ["/packed#c"])).exitCode).toBe(1);
});

test("a host gets only so many requests at once", async () => {
  let [open, most] = [0, 0];
  const { url } = await serve((_, response) => {
    most = Math.max(most, ++open);
    setTimeout(() => {
      open--;
      response.end();
    }, 20);
  });
  const { report } = await check(
    url,
    Array.from({ length: 12 }, (_, index) => `/${index}`),
    { perHost: 3 },
  );
  expect(report.filter((line) => line.startsWith("[working]"))).toHaveLength(12);
  expect(most).toBeLessThanOrEqual(3);
});

test("links are asked for again on every build", async () => {
  let status = 200;
  const { url } = await serve((_, response) => response.writeHead(status).end());
  const { source } = project({ "index.md": `<${url}>` });
  expect((await build({ source, builder: "linkcheck" })).exitCode).toBe(0);
  status = 404;
  expect((await build({ source, builder: "linkcheck" })).exitCode).toBe(1);
});

test.each([MANUAL, FIXTURE])("it finds the links of %s, which are all ignored here", async (source) => {
  const config = { ...(await import(`${source}/shedu.config.ts`)).default, linkcheck: { ignore: [/./] } };
  const { root, read } = project();
  const { messages } = await build({
    source,
    config,
    builder: "linkcheck",
    output: `${root}/out`,
    cacheDir: `${root}/cache`,
  });
  expect(messages).toEqual([]);
  expect(read("../out/output.txt")).toMatch(/^(\S+ \[ignored\] http\S+\n)+$/);
});
