import { existsSync, renameSync, symlinkSync } from "node:fs";
import { type BuildResult, watch } from "shedu";
import { expect, onTestFinished, test } from "vitest";
import { type Files, project } from "../support/project.js";

const pause = (milliseconds: number) => new Promise((resume) => setTimeout(resume, milliseconds));
const soon = <Value>(read: () => Value) => expect.poll(read, { timeout: 20_000, interval: 10 });

async function watched(files: Files) {
  const site = project(files);
  const builds: BuildResult[] = [];
  const watcher = await watch({ source: site.source, onBuild: (result) => builds.push(result) });
  onTestFinished(() => watcher.close());
  /** The number of builds, once no more come. */
  const settled = async () => {
    await pause(600);
    return builds.length;
  };
  return { ...site, builds, settled, rules: () => builds.at(-1)?.messages.map(({ ruleId }) => ruleId) };
}

test("saving through a temporary file is one rebuild, and saving the same text is none", async () => {
  const site = await watched({ "index.md": "one" });
  site.write({ "index.md.tmp123": "two" });
  renameSync(site.path("index.md.tmp123"), site.path("index.md"));
  await soon(() => site.page("index")).toContain("two");
  site.write({ "index.md": "two", "notes.txt": "unrelated" });
  expect(await site.settled()).toBe(2);
  site.write({ "index.md": "three" });
  await soon(() => site.page("index")).toContain("three");
});

test("a save also brings back an output file that was deleted", async () => {
  const site = await watched({ "index.md": "one", "other.md": "Other" });
  site.write({ "_build/html/other.html": null, "index.md": "two" });
  await soon(() => existsSync(site.path("_build/html/other.html"))).toBe(true);
  expect(site.page("index")).toContain("two");
});

test("saves during a build are one more rebuild, with the last text", async () => {
  const site = await watched({
    "index.md": "start",
    "shedu.config.js": `import { existsSync, writeFileSync } from "node:fs";
      export default { plugins: [{ name: "slow", directives: { hold: { async read(_, page) {
        writeFileSync(page.absolutePath("../holding"), "");
        while (!existsSync(page.absolutePath("../go"))) await new Promise((resume) => setTimeout(resume, 5));
      } } } }] }`,
  });
  site.write({ "index.md": "::hold" });
  await soon(() => existsSync(site.path("../holding"))).toBe(true);
  for (const text of ["first", "second", "last"]) {
    site.write({ "index.md": text });
    await pause(20);
  }
  site.write({ "../go": "" });
  await soon(() => site.page("index")).toContain("last");
  expect(await site.settled()).toBe(3);
});

test("a broken config leaves the last good site, and mending it recovers", async () => {
  const site = await watched({ "index.md": "Text" });
  site.write({ "shedu.config.ts": 'import title from "../config/title.js"; export default { title }' });
  await soon(site.rules).toEqual(["bad-config"]);
  expect(site.page("index")).toContain("Text");
  site.write({ "../config/title.ts": 'export default "Mended"' });
  await soon(() => site.page("index")).toContain("Mended");
  site.write({ "../config/title.ts": 'export default "Edited"' });
  await soon(() => site.page("index")).toContain("Edited");
});

test("an included file outside the source folder is followed as it is edited, deleted and made again", async () => {
  const site = await watched({ "index.md": "::include[../far/away/part.md]", "../far/away/part.md": "one" });
  site.write({ "../far/away/part.md": "two" });
  await soon(() => site.page("index")).toContain("two");
  site.write({ "../far": null });
  await soon(site.rules).toEqual(["missing-file"]);
  site.write({ "../far/away/part.md": "three" });
  await soon(() => site.page("index")).toContain("three");
  site.write({ "../far": null });
  site.write({ "../far/away/part.md": "four" });
  await soon(() => site.page("index")).toContain("four");
  await site.settled();
  site.write({ "../far/away/part.md": "five" });
  await soon(() => site.page("index")).toContain("five");
});

test("pages in new, moved and linked folders are found", async () => {
  const site = await watched({ "index.md": "", "../elsewhere/c.md": "one" });
  site.write({ "a/b/new.md": "" });
  await soon(() => existsSync(site.path("_build/html/a/b/new.html"))).toBe(true);
  renameSync(site.path("a"), site.path("z"));
  await soon(() => ["a", "z"].map((name) => existsSync(site.path(`_build/html/${name}/b/new.html`)))).toEqual(
    [false, true],
  );
  symlinkSync(site.path("../elsewhere"), site.path("linked"));
  await soon(() => existsSync(site.path("_build/html/linked/c.html"))).toBe(true);
  site.write({ "../elsewhere/c.md": "two" });
  await soon(() => site.page("linked/c")).toContain("two");
});

test("a folder that is replaced at once, as by a checkout, is still watched", async () => {
  const site = await watched({ "index.md": "", "guide/a.md": "one" });
  site.write({ guide: null, "guide/a.md": "two" });
  await soon(() => site.page("guide/a")).toContain("two");
  await site.settled();
  site.write({ "guide/a.md": "three" });
  await soon(() => site.page("guide/a")).toContain("three");
});

test("a directive that writes a file beside its page causes no loop, even if it always runs", async () => {
  const site = await watched({
    "index.md": "::writer",
    "shedu.config.js": `import { writeFileSync } from "node:fs";
      export default { plugins: [{ name: "w", directives: { writer: { read(_, page) {
        page.alwaysRerun();
        writeFileSync(page.absolutePath("out.txt"), String(Math.random()));
        writeFileSync(page.absolutePath("made.md"), "# Made");
      } } } }] }`,
  });
  await soon(() => site.builds.length).toBe(2);
  expect(await site.settled()).toBe(2);
});

test("a page that is a link comes back with the file that it leads to", async () => {
  const site = await watched({ "index.md": "", "../README.md": "First" });
  symlinkSync("../README.md", site.path("about.md"));
  await soon(() => existsSync(site.path("_build/html/about.html"))).toBe(true);
  site.write({ "../README.md": null });
  await soon(site.rules).toEqual(["missing-file"]);
  site.write({ "../README.md": "Second" });
  await soon(site.rules).toEqual([]);
  expect(site.page("about")).toContain("Second");
});
