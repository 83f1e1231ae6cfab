import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type DefaultTreeAdapterTypes, parse } from "parse5";
import { build } from "shedu";
import { blog } from "shedu/blog";
import { graphviz } from "shedu/graphviz";
import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { BUILDERS } from "./support/builders.js";
import { unpacked } from "./support/outputs.js";
import { project, REPOSITORY } from "./support/project.js";
import { svg } from "./support/trees.js";

/** Ends a script, a CDATA section, a comment and an attribute, and then opens an element. */
const HOSTILE = '</script>]]>-->"><evil evil="1">&amp;';
const escaped = HOSTILE.replace(/[<>&"\]]/g, "\\$&");
const quoted = `'${HOSTILE.replace("&", "&amp;")}'`;
const word = HOSTILE.replaceAll(" ", "");

const PAGES = {
  "index.md": [
    `---\n${["title", "description", "author", "categories", "keywords"].map((key) => `${key}: '${HOSTILE}'\n`).join("")}date: 2024-01-31\n---`,
    `## ${escaped}`,
    `:::note[${escaped}]{name=${quoted} class=${quoted}}\n![${escaped}](a.svg "${escaped}") [a](https://example.org/${word} "${escaped}")\n:::`,
    `\`\`\`${word} title=${quoted}\n${HOSTILE}\n\`\`\``,
    `:::toctree{caption=${quoted}}\n${HOSTILE} <other>\n:::`,
    `::::tabs{group=${quoted}}\n:::tab[${escaped}]\nx\n:::\n::::`,
    `::index[${escaped}]\n\n::py-function[f(${escaped})]\n\n:abbr[a (${escaped})] $\\verb|${HOSTILE}|$\n\n::csv-table{file=d.csv}`,
    `:::graphviz\ndigraph { ${JSON.stringify(HOSTILE)} }\n:::`,
  ].join("\n\n"),
  "other.rst": [
    `${HOSTILE}\n${"=".repeat(60)}`,
    `.. _${HOSTILE}:`,
    `.. figure:: a.svg\n   :alt: ${HOSTILE}\n   :class: ${HOSTILE}\n   :target: https://example.org/${word}\n\n   ${HOSTILE}`,
    `:${HOSTILE}: \`\`${HOSTILE}\`\` :kbd:\`${HOSTILE}\` |a| [#]_`,
    `.. |a| replace:: ${HOSTILE}\n.. [#] ${HOSTILE}`,
    `.. glossary::\n\n   ${HOSTILE}\n      a`,
    `.. container:: ${HOSTILE}\n\n   .. versionadded:: ${word}`,
  ].join("\n\n"),
  "d.csv": HOSTILE,
  "a.svg": svg(1, 1),
};

/** The names of all elements and attributes. */
function namesIn(node: DefaultTreeAdapterTypes.Node): string[] {
  const attributes = "attrs" in node ? node.attrs.map(({ name }) => name) : [];
  return [node.nodeName, ...attributes, ...("childNodes" in node ? node.childNodes.flatMap(namesIn) : [])];
}

test.each(["html", "singlehtml", "docx"])(
  "an author's text stays text in all HTML and XML of the %s builder",
  async (builder) => {
    const site = await buildSite(PAGES, {
      builder,
      title: HOSTILE,
      url: "https://example.org/",
      html: { footer: HOSTILE },
      plugins: [blog({ title: HOSTILE }), graphviz()],
    });
    expect(site.messages.filter((message) => message.includes("error: "))).toEqual([]);
    const files = unpacked(site).filter(([path]) => /\.(html|xml|rels|svg)$/.test(path));
    const isBroken = ([path, text]: [string, string]) =>
      namesIn(
        parse(
          path.endsWith(".html")
            ? text
            : text.replace(/<!\[CDATA\[.*?\]\]>/gs, "").replaceAll("title", "name"),
        ),
      ).includes("evil");
    expect(files.filter(isBroken).map(([path]) => path)).toEqual([]);
    expect(files.join().match(/evil/g)?.length).toBeGreaterThan(40);
  },
);

describe.each(BUILDERS)("the %s builder", (builder) => {
  test("writes nothing outside its folder, whatever a label, category or file is called", async () => {
    const site = project();
    const up = "../../../../out";
    site.write({
      "index.md": `---\ndate: 2024-01-31\ntitle: ${up}\ncategories: [${up}, .., /out]\nkeywords: ['..\\..\\out']\n---\n\n::label[${up}]\n\n![](../above.svg) :download[../above.svg] ![](data:image/../../../out;base64,AA==)`,
      "../above.svg": svg(1, 1),
      "...md": "# Dots",
    });
    const output = join(site.root, "a/b/c/output");
    const list = () =>
      readdirSync(site.root, { recursive: true, encoding: "utf8" }).filter(
        (path) => !/^(cache|a\/b\/c\/output|a(\/b(\/c)?)?$)/.test(path),
      );
    const before = list();
    const { written, messages } = await build({
      source: site.source,
      builder,
      output,
      cacheDir: join(site.root, "cache"),
      config: { title: up, plugins: [blog()] },
    });
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
    expect(written).not.toEqual([]);
    expect(list()).toEqual(before);
  });

  test("writes no path of this machine", async () => {
    const site = await buildSite(
      {
        "index.md":
          "::include[gone.md]\n\n![](gone.png) ![](../a.svg) $x$ :download[a.txt]\n\n::include[../a.inc]",
        "other.rst":
          ".. literalinclude:: ../a.inc\n   :diff: a.txt\n\n.. graphviz::\n\n   digraph { a }\n\n.. raw:: html\n   :file: gone",
        "a.txt": "",
        "../a.inc": "x",
        "../a.svg": svg(1, 1),
      },
      { builder, url: "https://example.org/", plugins: [blog(), graphviz()] },
    );
    const isTelling = (text: string) =>
      ["shedu-test-", "node_modules", REPOSITORY].some((part) => text.includes(part));
    expect(site.files).not.toEqual([]);
    expect(
      unpacked(site)
        .filter((file) => file.some(isTelling))
        .map(([path]) => path),
    ).toEqual([]);
  });
});
