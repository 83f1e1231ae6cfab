import { build } from "shedu";
import { expect, test } from "vitest";
import { project } from "../support/project.js";
import { rebuild } from "../support/rebuilds.js";
import { filesOf, SAMPLES } from "./samples.js";

const page = (dialect: string, text: string) => `---\ndialect: ${dialect}\n---\n${text}\n`;

test("each page follows the files that its reader has read, as they appear and change", async () => {
  const site = project({
    "shedu.config.ts": `
      import { autodoc } from "shedu/autodoc";
      import { cite } from "shedu/cite";
      import { notebook } from "shedu/notebook";
      const plugins = [autodoc({ paths: ["."] }), cite(), notebook()];
      export default { language: "fr", gettext: { folders: ["locales"] }, html: { search: false }, plugins };`,
    "index.md": "# Home\n\n:::toctree\n*\n:::",
    "myst.md": page("myst", "```{include} part.txt\n```"),
    "mkdocs.md": page("mkdocs", '```\n--8<-- "outer.txt"\n```'),
    "mdbook.md": page("mdbook", "```\n{{#include outer.txt}}\n```"),
    "vitepress.md": page("vitepress", "<<< @/part.txt"),
    "mdx.md": page("mdx", 'import { a } from "./data.js";\n\nb {a}'),
    "outer.txt": '--8<-- "part.txt"\n{{#include part.txt}}',
  });
  const samples = Object.values(SAMPLES);
  const withWord = (word: string): Record<string, string> =>
    Object.assign(
      { "part.txt": word, "data.js": `export const a = "${word}";` },
      ...samples.map((sample, index) => filesOf(sample, sample.textWith(word), `p${index}`)),
    );
  const pages = ["myst", "mkdocs", "mdbook", "vitepress", "mdx", ...samples.map((_, index) => `p${index}`)];
  const inputs = Object.keys(withWord("")).filter((path) => !path.endsWith(".md"));

  site.write({ ...withWord(""), ...Object.fromEntries(inputs.map((path) => [path, null])) });
  await build({ source: site.source });
  for (const word of ["alpha1", "alpha2"]) {
    const { read } = await rebuild(site, withWord(word));
    expect(pages.filter((name) => !site.page(name).includes(word))).toEqual([]);
    expect(read).not.toContain("index");
  }
});
