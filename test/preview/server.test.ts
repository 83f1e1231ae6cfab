import { symlinkSync } from "node:fs";
import { get } from "node:http";
import { expect, test } from "vitest";
import { preview } from "../support/preview.js";
import { project, snapshot } from "../support/project.js";
import { openSearch } from "../support/search.js";

/** `fetch` would tidy the path and refuse the `Host` header. */
const statusOf = (url: string, path: string, headers = {}) =>
  new Promise((resolve, reject) =>
    get(url, { path, headers }, (response) => resolve(response.resume().statusCode)).on("error", reject),
  );

test("serves the output folder on loopback, and nothing else", async () => {
  const site = project({ "index.md": "# Home", "a/index.md": "", "a/é b.md": "", "secret.txt": "" });
  const { url } = await preview(site);
  symlinkSync(site.path("secret.txt"), site.path("_build/html/link.txt"));
  expect(new URL(url).hostname).toBe("127.0.0.1");
  const statuses = (paths: string[]) => Promise.all(paths.map((path) => statusOf(url, path)));
  expect(await statuses(["/", "/a/", "/a/%C3%A9%20b.html?x", "/a"])).toEqual([200, 200, 200, 302]);
  const outside = [
    "/../../secret.txt",
    "/%2e%2e/%2e%2e/secret.txt",
    "/..%2f..%2fsecret.txt",
    "/link.txt",
    "/.shedu-manifest.json",
    "/%00",
    "/%zz",
  ];
  expect(await statuses(outside)).toEqual(outside.map(() => 404));
});

test("refuses a foreign Host or Origin", async () => {
  const { url } = await preview(project({ "index.md": "" }));
  const { origin, port } = new URL(url);
  for (const path of ["/", "/__shedu/events"]) {
    expect(await statusOf(url, path, { host: `other.example:${port}` })).toBe(403);
    expect(await statusOf(url, path, { host: "127.0.0.1.other.example" })).toBe(403);
    expect(await statusOf(url, path, { origin: "http://other.example" })).toBe(403);
  }
  expect(await statusOf(url, "/", { origin })).toBe(200);
  expect(await statusOf(url, "/", { host: `localhost:${port}` })).toBe(200);
});

test("takes the next port when the default is busy, but not when one was asked for", async () => {
  const site = project({ "index.md": "" });
  const first = new URL((await preview(site, [])).url);
  const second = new URL((await preview(project({ "index.md": "" }), [])).url);
  expect(Number(second.port)).toBeGreaterThan(Number(first.port));
  expect(await site.shedu("dev", "--port", first.port)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("is in use"),
  });
});

test("stops cleanly on Ctrl-C, and leaves a warm cache and no reload script", async () => {
  const site = project({ "index.md": "# Home" });
  const { url, child, exited, printed } = await preview(site);
  expect(await (await fetch(url)).text()).toContain("__shedu");
  await fetch(`${url}__shedu/events`);
  child.kill("SIGINT");
  expect([await exited, printed.stderr]).toEqual([0, ""]);
  expect((await site.shedu("build", "--explain")).stdout).toContain("Nothing was redone");
  expect(Object.values(snapshot(site.output)).join()).not.toContain("__shedu");
});

test("answers to the names that it is given, through a proxy that speaks HTTPS too", async () => {
  const flags = ["--port", "0", "--allowed-host", "docs.test", "--allowed-host", ".tunnel.test"];
  const { url } = await preview(project({ "index.md": "" }), flags);
  const hosts = ["docs.test", "a.tunnel.test", "a.docs.test", "atunnel.test"];
  const statuses = await Promise.all(
    hosts.map((host) => statusOf(url, "/", { host, origin: `https://${host}` })),
  );
  expect(statuses).toEqual([200, 200, 403, 403]);
});

test("serves the part of a file that a Range header asks for", async () => {
  const { url } = await preview(project({ "index.md": "", "_static/clip.bin": "0123456789" }));
  const parts = ["2-4", "7-", "-2", "8-99", "10-", "0-1,4-5"].map(async (range) => {
    const response = await fetch(`${url}_static/clip.bin`, { headers: { range: `bytes=${range}` } });
    return [response.status, response.headers.get("content-range"), await response.text()];
  });
  expect(await Promise.all(parts)).toEqual([
    [206, "bytes 2-4/10", "234"],
    [206, "bytes 7-9/10", "789"],
    [206, "bytes 8-9/10", "89"],
    [206, "bytes 8-9/10", "89"],
    [416, "bytes */10", ""],
    [200, null, "0123456789"],
  ]);
});

test("stays up when a plugin's promise is rejected, and starts again when a package is upgraded", async () => {
  const release = (version: string) => ({
    "node_modules/stamp/package.json": '{ "type": "module", "main": "index.js" }',
    "node_modules/stamp/index.js": `export default { name: "stamp", roles: { stamp: { read() { Promise.reject(new Error("late")); return { type: "text", value: "${version}" }; } } } };`,
    "package-lock.json": `"${version}"`,
  });
  const config = 'import stamp from "stamp"; export default { plugins: [stamp] };';
  const site = project({ ...release("first"), "index.md": ":stamp[x]", "shedu.config.ts": config });
  const { url, printed, child, exited } = await preview(site);
  const page = () => fetch(url).then((response) => response.text(), String);
  try {
    expect(await page()).toContain("first");
    await expect.poll(() => printed.stderr).toMatch(/outside its hook.*late/);
    site.write(release("second"));
    await expect.poll(page, { timeout: 30_000 }).toContain("second");
  } finally {
    child.kill("SIGINT");
  }
  expect(await exited).toBe(0);
});

test("the search has a saved word as soon as the page does, and the output ends as a build's would", async () => {
  const site = project({ "index.md": "# Home\n\nWombat.", "other.md": "# Other" });
  const server = await preview(site);
  const fetched = async (path: string) => (await fetch(server.url + path)).text();
  const save = async (word: string) => {
    site.write({ "index.md": `# Home\n\n${word}.` });
    await expect.poll(() => fetched("index.html"), { timeout: 20_000, interval: 5 }).toContain(word);
  };
  await save("Quokka");
  const page = await fetched("index.html");
  const { urlsOf } = await openSearch(fetched);
  expect([await urlsOf("quokka"), await urlsOf("wombat")]).toEqual([["index.html"], []]);
  // A new version in the page would mean a second reload.
  expect(await fetched("index.html")).toBe(page);

  await save("Numbat");
  server.child.kill("SIGKILL");
  await server.exited;
  await site.shedu("build");
  const resumed = snapshot(site.output);
  await site.shedu("build", "-E");
  expect(snapshot(site.output)).toEqual(resumed);
});
