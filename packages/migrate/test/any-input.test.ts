import { parse } from "acorn";
import { describe, expect, test } from "vitest";
import { damaged, mistyped, SEEDS, SIGNS_OF_A_BUG, sampled } from "../../../test/support/damage.js";
import { type Files, type Project, project } from "../../../test/support/project.js";
import { FORMS, savedWith } from "../../../test/support/saved-forms.js";
import { findProject, writeConfig } from "../src/index.js";
import { filesOf, TOOLS } from "./projects.js";

/** What `init` would write and list. */
async function importOf({ root, source, write }: Project, files: Files = {}) {
  write(files);
  const found = findProject(source) ?? findProject(root);
  if (!found) throw new Error("No project was found");
  const plan = await found.importer.plan({ ...found, boundary: root, run: false });
  return { config: writeConfig(plan), listed: plan.leftOver.map(({ line, text }) => `${line}: ${text}`) };
}

/** Every text and key in a config, which must be valid JavaScript. */
function textsIn(config: string): unknown[] {
  const texts: unknown[] = [];
  const tree = parse(config, { ecmaVersion: "latest", sourceType: "module" });
  JSON.stringify(tree, (key, value) => {
    if (key === "cooked" || (key === "value" && typeof value === "string")) texts.push(value);
    return value?.type === "Identifier" && value.name === "evil"
      ? texts.push(new Error("Text became code"))
      : value;
  });
  return texts;
}

describe.each(Object.entries(TOOLS))("a project of %s", (_, tool) => {
  const filesWith = (words: string) => filesOf(tool, tool.write(tool.settingsWith(words)));

  test("gives the same config however its files were saved", async () => {
    const [site, files] = [project(), filesWith("Zoë “€”")];
    const plain = await importOf(site, files);
    expect(plain.config).toContain("Zoë “€”");
    for (const [form, save] of Object.entries(FORMS))
      expect(await importOf(site, savedWith(save, files)), form).toEqual(plain);
  });

  test.each(['" + evil + "', "` + evil + ` $\u007bevil}\nevil\\ */ evil //\u2028evil", "__proto__"])(
    "keeps %j as text in the config",
    async (words) => {
      const texts = textsIn((await importOf(project(), filesWith(words))).config);
      expect(texts).toContain(words);
      expect(texts).not.toContainEqual(expect.any(Error));
    },
  );

  test.each(SEEDS)("that is damaged gets a config or a message for its author (seed %i)", async (seed) => {
    const settings = tool.settingsWith("some words");
    const files = filesWith("some words");
    const site = project(files);
    const changes = [
      ...sampled(mistyped(settings), seed, 15).map((data) => ({ [tool.file]: tool.write(data) })),
      ...Object.entries({ [tool.file]: files[tool.file], ...tool.others }).flatMap(([file, text]) =>
        sampled(damaged(text), seed, 5).map((other) => ({ ...files, [file]: other })),
      ),
    ];
    const faults = [];
    for (const change of changes) {
      const outcome = await importOf(site, change).then(
        ({ config, listed }) => [textsIn(config), listed].join(),
        (error) => (error.name === "Error" ? error.message : `${error.stack} [plugin-failure]`),
      );
      if (SIGNS_OF_A_BUG.test(outcome)) faults.push([outcome, change]);
    }
    expect(faults).toEqual([]);
  });
});

const range = (count: number) => Array.from({ length: count }, (_, index) => index);
const aliases = `a0: &a0 x\n${range(12)
  .map((level) => `a${level + 1}: &a${level + 1} [${range(9).map(() => `*a${level}`)}]\n`)
  .join("")}`;
const script = (code: string) => ({ ".vitepress/config.js": `${code}\nexport default { title: a };` });

test.each<[string, Files, RegExp]>([
  ["aliases that multiply", { "../mkdocs.yml": aliases }, /mkdocs.yml has more than 200000 values/],
  ["an alias within its own value", { "../mkdocs.yml": "nav: &a [*a]" }, /no value before \*a/],
  ["deep YAML", { "../mkdocs.yml": `nav: ${"[".repeat(200)}${"]".repeat(200)}` }, /nested more than 100/],
  ["a config that inherits from itself", { "../mkdocs.yml": "INHERIT: mkdocs.yml" }, /INHERIT forms a cycle/],
  ["a huge config", { "../book.toml": "#".repeat(5 * 2 ** 20) }, /book.toml is larger than 4 MiB/],
  [
    "a missing folder of pages",
    { "../mkdocs.yml": "docs_dir: gone" },
    /has its pages in .*gone, which is no folder/,
  ],
  ["deep TOML", { "../book.toml": `a = ${"[".repeat(5000)}` }, /book.toml:1: .*nested/],
  [
    "deep chapters",
    {
      "../book.toml": "",
      "../src/SUMMARY.md": range(200)
        .map((depth) => `${"  ".repeat(depth)}- [a](a.md)\n`)
        .join(""),
    },
    /SUMMARY.md has values nested more than 100/,
  ],
  [
    "a value that holds itself",
    script("const a = {}; a.b = a;"),
    /config.js has values nested more than 100/,
  ],
  [
    "a list that doubles",
    script("let a = []; for (let i = 0; i < 50; i++) a = [a, a];"),
    /more than 200000 values/,
  ],
])("%s is refused with its file and cause", async (_, files, message) => {
  await expect(importOf(project(files))).rejects.toThrow(message);
});

test.each<[string, Files]>([
  ...[
    "a + a",
    "`$\u007ba}$\u007ba}`",
    "[...[a].flat(), ...[a].flat()].join()",
    "[a, a].concat(a).join()",
  ].map((doubled): [string, Files] => [
    doubled,
    script(`let a = "a"; for (let i = 0; i < 99; i++) a = ${doubled};`),
  ]),
  ...["a + a", 'f"{a}{a}"', "[a, a]", "[*[a], {'b': a}]", 'a.replace("a", a + a)', "a.join([a, a])"].map(
    (doubled): [string, Files] => [
      doubled,
      { "conf.py": `a = "a"\n${`a = ${doubled}\n`.repeat(99)}project = a` },
    ],
  ),
])("a value that grows without end, by %s, is listed as computed", async (_, files) => {
  const { config, listed } = await importOf(project(files));
  expect(listed.join()).toMatch(/all of config.js, which only running|project, whose value is computed/);
  expect(config.length).toBeLessThan(1000);
});
