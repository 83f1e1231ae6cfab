import { symlinkSync } from "node:fs";
import { get } from "node:http";
import { expect, test } from "vitest";
import { preview } from "../support/preview.js";
import { project, snapshot } from "../support/project.js";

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
