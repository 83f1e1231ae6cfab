// `first-release/site` was written for commit 9d086e3, and `first-release/built` is what that commit made of it, with
// the theme's three files emptied. `package.test.ts` checks the site's types.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { build } from "shedu";
import { expect, test } from "vitest";
import { BUILDERS } from "./support/builders.js";
import { project, snapshot } from "./support/project.js";

const BUILT = join(import.meta.dirname, "first-release/built");

function oldSite({ isBuilt = false } = {}) {
  const site = project();
  cpSync(join(import.meta.dirname, "first-release/site"), site.source, { recursive: true });
  if (isBuilt) cpSync(BUILT, site.path("_build"), { recursive: true });
  return site;
}

test("its config and plugin work with every builder, and give the text that they gave", async () => {
  const site = oldSite();
  for (const builder of [...BUILDERS, "pdf", "spelling", "linkcheck", "lengths"])
    expect((await build({ source: site.source, builder })).messages, builder).toEqual([]);
  expect(snapshot(site.path("_build/text"))).toEqual(snapshot(join(BUILT, "text")));
  expect(site.page("index")).toMatch(/<header>Own header<\/header>.*3 jars in all.*<mark>oldest<\/mark>/s);
  expect(site.read("_build/lengths/lengths.txt")).toBe("index guide/jam guide/shopping stock/plum");
});

test.each(["html", "text"])(
  "its %s output is taken over whole, and its cache is not used",
  async (builder) => {
    const [site, clean] = [oldSite({ isBuilt: true }), oldSite()];
    for (const { write } of [site, clean])
      write({ [`_build/${builder}/mine.txt`]: "Mine", [`_build/${builder}/_shedu/search/mine.js`]: "Mine" });
    const taken = await build({ source: site.source, builder });
    const fresh = await build({ source: clean.source, builder });
    expect(taken.messages).toEqual([]);
    expect(taken.redone).toHaveLength(fresh.redone.length);
    expect(snapshot(taken.output)).toEqual(snapshot(fresh.output));
    expect(taken.removed.includes("_shedu/search/0.js")).toBe(builder === "html");
  },
);

test("shedu clean deletes what it wrote", async () => {
  const site = oldSite({ isBuilt: true });
  site.write({ "_build/html/mine.txt": "Mine" });
  expect(await site.shedu("clean")).toMatchObject({ code: 0, stderr: "" });
  expect(snapshot(site.path("_build"))).toEqual({ "html/mine.txt": "Mine" });
});
