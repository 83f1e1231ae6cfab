// A site's own code: what it reads behind the engine's back, and how its faults are told.
import { expect, test } from "vitest";
import { project } from "../support/project.js";
import { rebuild } from "../support/rebuilds.js";

const FS =
  'import fs from "node:fs"; import { directive, n, role } from "shedu"; const file = new URL("word.txt", import.meta.url);';
const showing = (word: string) =>
  `export default { plugins: [{ name: "mine", roles: { word: role({ read: async (_, page) => n.text(${word}) }) } }] };`;

test.for([
  ["the config", `${FS} const word = fs.readFileSync(file, "utf8"); ${showing("word")}`],
  ["a hook, through promises", `${FS} ${showing('await fs.promises.readFile(file, "utf8")')}`],
  ["a hook that keeps it", `${FS} let word; ${showing('word ??= fs.readFileSync(file, "utf8")')}`],
  ["a value that is loaded once", `${FS} ${showing('page.load([], () => page.readText("word.txt"))')}`],
  [
    "a value that is loaded later",
    `${FS} ${showing('await page.load([], async () => (await 0, page.readText("word.txt")))')}`,
  ],
  [
    "a remark plugin",
    `${FS} const plugin = () => (tree) => { tree.children = [n.paragraph(fs.readFileSync(file, "utf8"))]; };
    export default { markdown: { remarkPlugins: [plugin] } };`,
  ],
])("a file that is read by %s is an input of every page that shows it", async ([, config]) => {
  const site = project({
    "shedu.config.ts": config,
    "index.md": ":word[x]",
    "other.md": ":word[x]",
    "word.txt": "apples",
  });
  await site.shedu("build");
  site.write({ "word.txt": "pears" });
  expect(await site.shedu("build", "-W")).toMatchObject({ code: 0 });
  expect([site.page("index"), site.page("other")]).toEqual([
    expect.stringContaining("pears"),
    expect.stringContaining("pears"),
  ]);
  expect((await site.shedu("build", "--explain")).stdout).toContain("Nothing was redone.");
});

test("a role in a title follows the facts, and its page is not read again while they hold", async () => {
  const site = project({
    "shedu.config.ts": `${FS} export default { plugins: [{ name: "mine", roles: { of: role({ resolve: ({ text }, site) => n.text(site.page(text).title) }) } }] };`,
    "index.md": ":::toctree\nguide\nproduct\n:::",
    "guide.md": "# Using :of[product]",
    "product.md": "# Kettle",
  });
  await rebuild(site);
  await rebuild(site, { "product.md": "# Teapot" });
  expect(site.page("index")).toContain("Using Teapot");
  const { redone } = await rebuild(site, { "product.md": "# Teapot\nMore." });
  expect(redone.filter(({ page }) => page === "guide")).toEqual([]);
});

test.for([
  [
    "throws",
    "read() {\nthrow new Error('no prices'); }",
    /index\.md:1:1: error: Plugin "mine".*no prices.*\nmine\.ts:2:\d+: note: thrown here/,
  ],
  [
    "forgets an await",
    "read() {\n(async () => { throw new Error('no prices'); })(); }",
    /outside its hook.*no prices.*\nmine\.ts:2:/,
  ],
  ["never finishes", "read: () => new Promise(() => {})", /index\.md:1:1: error: .*never settles/],
] as const)(
  "a plugin that %s is named, with its place, and the other pages build",
  async ([, hook, message]) => {
    const site = project({
      "mine.ts": `export default { name: "mine", directives: { prices: { ${hook} } } };`,
      "shedu.config.ts": 'import mine from "./mine.js"; export default { plugins: [mine] };',
      "index.md": "::prices",
      "other.md": "Other",
    });
    expect(await site.shedu("build")).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
    expect(site.page("other")).toContain("Other");
  },
);

test("a config that waits for what never comes is an error", async () => {
  const site = project({
    "index.md": "",
    "shedu.config.ts": "await new Promise(() => {}); export default {};",
  });
  expect(await site.shedu("build")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("before it was done"),
  });
});

test("a directive with a mistyped key is refused, and a plugin that is listed twice gets a warning", async () => {
  const config = (plugins: string) =>
    `import { todo } from "shedu/todo"; export default { plugins: [${plugins}] };`;
  const site = project({
    "index.md": "",
    "shedu.config.ts": config('{ name: "mine", directives: { a: { raed() {} } } }'),
  });
  expect(await site.shedu("build")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean "read"?'),
  });
  site.write({ "shedu.config.ts": config("todo(), todo()") });
  expect(await site.shedu("build")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("listed more than once"),
  });
});
