import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { textOf } from "shedu";
import { intersphinx } from "shedu/intersphinx";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { findProgram, need } from "../../../test/support/programs.js";
import { project, run } from "../../../test/support/project.js";
import { serve } from "../../../test/support/servers.js";
import { select } from "../../../test/support/trees.js";
import { parseInventory } from "../src/inventory.js";

const LIBRARY = {
  "index.md": "# Library\n## First steps {#Start}\n:::glossary\nevent loop\n: It turns.\n:::",
  "my api.md": "# API\n::py-module[lib]\n::py-function[run(x)]",
};
const libraryInventory = async () => (await buildSite(LIBRARY, { title: "Library" })).bytes("objects.inv");

test("one Shedu site links into another, by any kind of reference", async () => {
  const text =
    ":ref[start] :ref[go <lib:start>] :term[Event Loop] :func[~lib.run] :func[lib:lib.run] :doc[lib:my api] :any[lib.run] :class[lib.run] :doc[/my api]";
  const plugins = [intersphinx({ sites: { lib: { url: "../lib", inventory: "lib.inv" } } })];
  const site = await buildSite({ "a/b.md": text, "lib.inv": await libraryInventory() }, { plugins });
  expect(
    select(site.tree("a/b"), "link").map((link) => `${textOf(link)} → ${link.url.replace("../../lib/", "")}`),
  ).toEqual([
    "First steps → index.html#Start",
    "go → index.html#Start",
    "Event Loop → index.html#term-event-loop",
    "run() → my%20api.html#lib.run",
    "lib.run() → my%20api.html#lib.run",
    "API → my%20api.html",
    "lib.run → my%20api.html#lib.run",
  ]);
  expect(site.messages).toEqual([expect.stringContaining('There is no page "my api"')]);
});

test("Sphinx links into a Shedu site, and Shedu into Sphinx's", async (context) => {
  const sphinx = need(context, findProgram("sphinx-build"), "Sphinx");
  const other = project({
    "conf.py":
      'extensions = ["sphinx.ext.intersphinx"]\nnitpicky = True\nintersphinx_mapping = {"lib": ("https://lib.example/", "lib.inv")}',
    "index.rst":
      ".. _home:\n\nHome page\n=========\n\n:ref:`start` :term:`event loop` :py:func:`lib.run` :py:mod:`lib` :doc:`lib:my api`\n\n.. py:class:: app.Thing\n",
    "lib.inv": await libraryInventory(),
  });
  expect(await run(sphinx, ["-W", "-q", ".", "out"], { cwd: other.source })).toMatchObject({
    code: 0,
    stderr: "",
  });
  expect(other.read("out/index.html").match(/(?<=href="https:\/\/lib.example\/)[^"]+/g)).toEqual([
    "index.html#Start",
    "index.html#term-event-loop",
    "my%20api.html#lib.run",
    "my%20api.html#module-lib",
    "my%20api.html",
  ]);

  const config =
    'import { intersphinx } from "shedu/intersphinx"; export default { plugins: [intersphinx({ sites: { app: { url: "https://app.example", inventory: "../docs/out/objects.inv" } } })] }';
  other.write({ "../ours/index.md": ":class[app.Thing] :ref[home]", "../ours/shedu.config.js": config });
  expect((await other.shedu("build", "../ours", "-W")).code).toBe(0);
  expect(other.read("../ours/_build/html/index.html")).toMatch(
    /app.example\/index.html#app.Thing".*app.example\/index.html#home"[^>]*>Home page/s,
  );
});

test("an inventory is downloaded once, and its copy serves when the site is down", async () => {
  const inventory = await libraryInventory();
  let requests = 0;
  const { url } = await serve((_, response) =>
    response.writeHead(++requests === 1 ? 200 : 500).end(inventory),
  );
  const config = (more: string) =>
    `import { intersphinx } from "shedu/intersphinx"; export default { plugins: [intersphinx({ sites: { lib: "${url}" }, ${more} })] }`;
  const site = project({ "index.md": ":ref[start]", "shedu.config.js": config("") });

  expect([
    (await site.shedu("build", "-W")).code,
    (await site.shedu("build", "-W", "-E")).code,
    requests,
  ]).toEqual([0, 0, 1]);
  site.write({ "shedu.config.js": config("cacheDays: 0") });
  expect([(await site.shedu("build", "-W")).code, requests]).toEqual([0, 2]);
  expect(site.page("index")).toContain(`${url}/index.html#Start`);
  await site.shedu("clean");
  expect((await site.shedu("build")).stderr).toContain(
    'The inventory of "lib" cannot be used: the server answered 500. [missing-inventory]',
  );
});

test("a login in a site's URL fetches its inventory, through redirects, and is published nowhere", async () => {
  const inventory = await libraryInventory();
  const { url } = await serve((request, response) => {
    if (request.headers.authorization !== `Basic ${btoa("me:made@up")}`) response.writeHead(401).end();
    else if (request.url === "/objects.inv") response.writeHead(302, { location: `${url}/moved.inv` }).end();
    else response.end(inventory);
  });
  const sites = { lib: url.replace("//", "//me:made%40up@"), wrong: url.replace("//", "//me:made-up@") };
  const site = await buildSite({ "index.md": ":ref[start]" }, { plugins: [intersphinx({ sites })] });
  expect(select(site.tree(), "link")[0]?.url).toBe(`${url}/index.html#Start`);
  expect(site.messages).toEqual([
    expect.stringMatching(/"wrong" cannot be used: the server answered 401\. \[/),
  ]);
});

test("a term or label that is spelled the same, in any site, comes before one in another case", async () => {
  const inventory = (...lines: string[]) =>
    Buffer.concat([
      Buffer.from("# Sphinx inventory version 2\n# Project: P\n# Version: \n# zlib\n"),
      deflateSync(lines.map((line) => `${line} -1 #$ -\n`).join("")),
    ]);
  const files = {
    "index.md": ":term[rest] :term[REST] :term[Rest] :term[reST] :ref[go] :ref[GO]",
    "a.inv": inventory("REST std:term", "rest std:term", "GO std:label", "go std:label"),
    "b.inv": inventory("reST std:term"),
  };
  const sites = { a: { url: "/a", inventory: "a.inv" }, b: { url: "/b", inventory: "b.inv" } };
  const site = await buildSite(files, { plugins: [intersphinx({ sites })] });
  expect(
    select(site.tree(), "link")
      .map(({ url }) => url)
      .join(" "),
  ).toBe("/a/#rest /a/#REST /a/#REST /b/#reST /a/#go /a/#GO");
});

test("a file that is no inventory gets a warning with the cause", async () => {
  const site = await buildSite(
    { "index.md": "", "x.inv": "<html>" },
    { plugins: [intersphinx({ sites: { x: { url: "/", inventory: "x.inv" } } })] },
  );
  expect(site.messages).toEqual([expect.stringContaining("it is not a Sphinx inventory of version 2")]);
});

test("any bytes either parse or are refused with a cause", () => {
  const header = Buffer.from("# Sphinx inventory version 2\n# Project: P\n# Version: \n# zlib\n");
  const lines = fc
    .array(fc.constantFrom("a", "py:x", "-1", " ", "  ", "\n", "$", "-", "__proto__", "é"))
    .map((parts) => deflateSync(parts.join("")));
  const outcome = (body: Uint8Array) => {
    try {
      return [...parseInventory(Buffer.concat([header, body])).types.keys()].every((type) =>
        type.includes(":"),
      );
    } catch (error) {
      return /damaged/.test(String(error));
    }
  };
  fc.assert(fc.property(fc.oneof(lines, fc.uint8Array()), outcome), { seed: 1, numRuns: 500 });
});
