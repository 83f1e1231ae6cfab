// Random sites and edits, for the test that a rebuild equals a clean build. New markup goes here.
import fc from "fast-check";
import type { Files } from "../support/project.js";
import { svg } from "../support/trees.js";

const PAGES = ["index", "a", "b", "guide/index", "guide/c", "guide/deep/d"];

const page = fc.constantFrom(...PAGES);
const word = fc.constantFrom("alpha", "beta", "gamma", "安装");
const label = fc.constantFrom("one", "two", "three");
const flag = (text: string) => fc.constantFrom("", text);

/** Fills a template from arbitraries. */
export const text = (strings: TemplateStringsArray, ...parts: fc.Arbitrary<string | number>[]) =>
  fc.tuple(...parts).map((values) => strings.map((string, index) => string + (values[index] ?? "")).join(""));

const entries = fc
  .array(fc.oneof(text`/${page}`, fc.constant("*"), fc.constant("/guide/**")), { minLength: 1, maxLength: 3 })
  .map((lines) => lines.join("\n"));

/** Each of these starts a process, so together they are only as frequent as two other blocks. */
const executed = fc.oneof(
  text`:::runcode{${flag("markup")} ${flag("showcode")}}\nimport { word } from "${fc.constantFrom(".", "..")}/shared/module.js"; console.log("## " + word);\n:::`,
  text`:::runcode{store}\nconst ${label} = "${word}";\n:::\n:::runcode{restore}\nconsole.log(${label});\n:::`,
  text`:::runcode{restore}\nconsole.log(typeof ${label}, require("fs").readFileSync(__WD__ + "/shared/data.csv", "utf8"));\n:::`,
  text`:::runcode[sh]{${flag("exception")} ${flag("toggle=both")}}\necho ${word}; exit ${fc.nat(1)}\n:::`,
  text`:::graphviz{script language=sh}\necho "graph { ${word} }"\n:::`,
  text`::cmdref[${word}]{cmd="${fc.constantFrom(".", "..")}/shared/tool.mjs"}`,
  text`:::sqltable[${word}]\nSELECT ${label} FROM words\n:::`,
);

const block = fc.oneof(
  { weight: 2, arbitrary: executed },
  text`::graphviz[/shared/graph.dot]{${flag("caption=Graph")}}`,
  text`Some ${word} text.`,
  text`## ${word}`,
  text`## ${word} {#${label}}`,
  text`See :ref[${label}], :numref[${label}], :doc[/${page}] and :term[${word}].`,
  text`[Link](/${page}.md#${word}) [](/${page}.md) :download[/shared/data.csv]`,
  text`:::toctree{${flag("numbered")} ${flag("hidden")} ${flag("maxdepth=1")} ${flag("caption=Parts")}}\n${entries}\n:::`,
  text`:::figure[/shared/picture.svg]{${flag("#two")}}\n${word}\n:::`,
  text`:::math{#${label}}\nx^${fc.nat(3)}\n:::`,
  text`:::glossary\n${word}\n: A term.\n:::`,
  text`::index[pair: ${word}; ${label}]`,
  text`::include[${fc.constantFrom("/shared/part.inc", "/../outside.md", "/b.md")}]`,
  text`::csv-table[Data]{file=/shared/data.csv}`,
  text`\`\`\`js\nconst ${label} = 1;\n\`\`\``,
  text`:::only[${fc.constantFrom("html", "draft", "not html")}]\n### Only ${word}\n:::`,
  text`:::hero[${word}]{image=/shared/picture.svg}\n- [Go](/${page}.md)\n:::`,
  text`\`\`\`mermaid\n${fc.constantFrom("graph", "pie")}\nA --> ${label}\n\`\`\``,
  text`:::code-notes\n\`\`\`js ${flag("added-lines=1")}\n${label}; // (1)\n\`\`\`\n\n1. ${word}\n:::`,
  text`::contents`,
  text`::stamp[${word}]`,
  text`::stamps`,
  text`::autoclass[kit.${fc.constantFrom("Pot", "Lid")}]{members ${flag("inherited-members")}}`,
  text`:::autosummary{toctree=/made}\nkit.Pot\nkit.base\n:::`,
  text`## On :stamp[${word}]`,
  text`::unknown`,
  text`A ${fc.constantFrom("mistaek", "wrod")} here.`,
  text`::spelling-word-list[mistaek]`,
  text`:::todo\n${word} [link](/${page}.md) ![](/shared/picture.svg)\n:::`,
  text`::todolist`,
  text`:epkg[${word}] :issue[${fc.nat(2)}]`,
  text`:::${fc.constantFrom("faqref", "mathdef")}[${word}]{tag=${label}}\nSee :ref[${label}].\n:::`,
  text`::${fc.constantFrom("faqreflist", "mathdeflist")}`,
  text`:::blogpost{title=${word} date=2024-0${fc.integer({ min: 1, max: 2 })}-30 categories=${label} ${flag("draft")}}\n:doc[/${page}] ![](/shared/picture.svg)\n:::`,
  text`:cmd[${word}]\n\n::cmdreflist`,
  text`::py-module[${label}]\n\n::py-function[${label}()]`,
  text`:py-func[.${label}] :any[${label}] :ref[modindex] :ref[genindex] :ref[search]`,
  text`::postlist{${flag("excerpts")}}`,
);

const blocks = fc.array(block, { maxLength: 5 }).map((parts) => parts.join("\n\n"));
const frontMatter = fc.oneof(
  { weight: 4, arbitrary: fc.constant("") },
  { weight: 1, arbitrary: text`---\nredirects: [${fc.oneof(page, label)}]\n---\n` },
  { weight: 1, arbitrary: text`---\nlayout: home\nimage: /shared/picture.svg\nupdated: 2024-01-01\n---\n` },
  { weight: 1, arbitrary: text`---\ndate: 2024-01-01\n${flag("draft: true")}\n---\n` },
);
const pageText = text`${frontMatter}# ${word}\n\n${blocks}\n`;

const rstBlock = fc.oneof(
  text`${word}\n${fc.constantFrom("-----", "~~~~~")}`,
  text`.. _${label}:`,
  text`See :ref:\`${label}\`, :doc:\`/${page}\`, \`${word}\`_, |${label}|, [#]_ and [${label}]_.`,
  text`.. |${label}| replace:: *${word}* :term:\`${word}\``,
  text`.. [${fc.oneof(label, fc.constant("#"))}] ${word}`,
  text`.. role:: ${label}(strong)`,
  text`:${label}:\`${word}\``,
  text`.. include:: /shared/part.txt`,
  text`.. todo:: |${label}| \`${word}\`_`,
  text`.. py:function:: ${label}(x)\n\n   Calls :func:\`${label}\`.`,
  text`.. image:: /shared/picture.*`,
);
const rstBlocks = fc.array(rstBlock, { maxLength: 6 }).map((parts) => parts.join("\n\n"));
const rstPage = text`${flag(":orphan:")}\n\n${word}\n=====\n\n${rstBlocks}\n`;

const plugin = text`import { collection, definePlugin, directive, n, role, textOf } from "shedu";
import { existsSync, readFileSync } from "node:fs";
export const shared = (name: string) => { const file = new URL("shared/" + name, import.meta.url); return existsSync(file) ? readFileSync(file, "utf8") : "none"; };
const stamps = collection<string>("stamps");
export default definePlugin({
  name: "stamp",
  roles: { stamp: role({ resolve: (_, site) => n.text(site.all(stamps).length + " stamps") }) },
  directives: {
    stamp: directive({ argument: "markup", read({ argument }, page) { page.collect(stamps, textOf(argument)); return n.paragraph("${word}" + shared("by-hook.txt")); } }),
    stamps: directive({ resolve: (_, site) => n.list({}, site.all(stamps).map(({ value, page }) => n.paragraph([value, n.xref({ page })]))) }),
  },
});`;

const navigation = text`addresses: "${fc.constantFrom("file", "folder", "bare")}",
  ${fc.oneof(fc.constant(""), text`nav: ["${page}", { title: "${word}", collapsed: true, numbered: true, items: ["*", { folder: "guide" }] }],`)}
  redirects: { former: "${page}#${word}", "${page}#gone": "former" },
  ${flag('languages: ["en", "fr"],')}
  html: { ${flag("tabs: true, expandable: true, versions: true,")} ${flag("openGraph: true, lastUpdated: true, llms: true")} }`;

const config = text`import stamp, { shared } from "./stamp.js";
import { autodoc } from "shedu/autodoc";
import { blocks } from "shedu/blocks";
import { blog } from "shedu/blog";
import { cmdref } from "shedu/cmdref";
import { epkg } from "shedu/epkg";
import { graphviz } from "shedu/graphviz";
import { mermaid } from "shedu/mermaid";
import { runcode } from "shedu/runcode";
import { sqltable } from "shedu/sqltable";
import { todo } from "shedu/todo";
const signed = () => (tree) => void tree.children.push({ type: "paragraph", children: [{ type: "text", value: shared("by-remark.txt") }] });
export default { title: "${word}" + shared("by-config.txt"), markdown: { remarkPlugins: [${flag("signed")}] }, url: "https://example.org/", ${navigation}, tags: [${flag('"draft"')}], exclude: [${flag('"guide/deep"')}], linkcheck: { ignore: [/./] }, plugins: [stamp,
  autodoc({ paths: ["shared"], sourcePages: ${fc.constantFrom("true", "false")} }), blocks(), blog({ pageSize: 2 }), todo({ include: ${fc.constantFrom("true", "true", "false")} }),
  cmdref(), graphviz(), mermaid(), runcode(), sqltable({ connection: "sqlite:///shared/data.sql" }),
  epkg({ links: { ${word}: "https://example.org/" }, roles: { issue: "https://example.org/%s" } }),
] };`;

/** What each file that is not a Markdown page may hold. */
const SUPPORTING: Record<string, fc.Arbitrary<string>> = {
  "shared/part.inc": blocks,
  "old.rst": rstPage,
  "fr/a.md": pageText,
  "fr/shared/part.inc": blocks,
  "locales/fr/LC_MESSAGES/guide.po": text`msgid "${word}"\nmsgstr "${flag("**")}${word} ${label}"`,
  "guide/older.rst": rstPage,
  "shared/part.txt": rstBlocks,
  "../outside.md": blocks,
  "shared/data.csv": text`${word},${label}`,
  "shared/data.sql": text`CREATE TABLE words AS SELECT '${word}' AS one, NULL AS two;`,
  "shared/graph.dot": text`digraph { ${word} -> ${flag("end")} }`,
  "shared/module.ts": text`export const word: string = "${word}";`,
  "shared/tool.mjs": text`console.log("Usage: ${word}");`,
  "shared/picture.svg": fc.integer({ min: 1, max: 3 }).map((size) => svg(size, size)),
  "shared/kit/__init__.py": text`from .base import *\nclass Pot(Lid):\n    "${word} :ref:\`${label}\`"`,
  "shared/kit/base.py": text`${flag("\n")}class Lid:\n    def ${label}(self):\n        "${word}"`,
  "shared/by-config.txt": word,
  "shared/by-hook.txt": word,
  "shared/by-remark.txt": word,
  "_static/extra.txt": word,
  "spelling_wordlist.txt": fc.constantFrom("wrod", "mistaek"),
};

/** A change to the files. `current` holds them as they are. */
export type Edit = (current: Map<string, string>) => Files;

const named = (description: unknown, edit: Edit) =>
  Object.assign(edit, { toString: () => JSON.stringify(description) });
const put = (path: string, content: string | null) => named({ path, content }, () => ({ [path]: content }));
const file = page.map((name) => `${name}.md`);

/** Changes one block of a page, so that most of the site should come from the cache. */
const splice = fc
  .tuple(file, fc.nat(5), fc.nat(1), fc.option(block, { freq: 4 }))
  .map(([path, at, removed, added]) =>
    named({ path, at, removed, added }, (current) => {
      const parts = (current.get(path) ?? "").split("\n\n");
      return { [path]: parts.toSpliced(at, removed, ...(added ? [added] : [])).join("\n\n") };
    }),
  );

const move = fc
  .tuple(file, file)
  .map(([from, to]) => named({ from, to }, (current) => ({ [from]: null, [to]: current.get(from) ?? "" })));

export const edit: fc.Arbitrary<Edit> = fc.oneof(
  { weight: 8, arbitrary: splice },
  {
    weight: 2,
    arbitrary: fc.tuple(file, fc.option(pageText, { freq: 2 })).map(([path, content]) => put(path, content)),
  },
  { weight: 1, arbitrary: move },
  {
    weight: 3,
    arbitrary: fc.oneof(
      ...Object.entries(SUPPORTING).map(([path, content]) =>
        fc.option(content, { freq: 3 }).map((value) => put(path, value)),
      ),
    ),
  },
  {
    weight: 1,
    arbitrary: fc.oneof(
      plugin.map((code) => put("stamp.ts", code)),
      config.map((code) => put("shedu.config.ts", code)),
    ),
  },
);

export const site: fc.Arbitrary<Record<string, string>> = fc.record({
  ...Object.fromEntries(PAGES.map((name) => [`${name}.md`, pageText])),
  ...SUPPORTING,
  "anchor.md": fc.constant("# A page that no edit deletes"),
  "stamp.ts": plugin,
  "shedu.config.ts": config,
});
