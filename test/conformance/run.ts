// Builds a folder of reStructuredText or MyST with Shedu and with Sphinx, and says how much of Sphinx's site Shedu's has.
// Usage: npm run conformance -- FOLDER [--root PAGE] [--work DIR] [--show N] [--skip PATTERN]
//   For MyST, add --myst with its extensions, as in --myst=colon_fence,deflist, and any --heading-anchors N.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { parseInventory } from "../../packages/plugin-intersphinx/src/inventory.js";
import { type PageContent, readPage } from "./read-page.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    root: { type: "string", default: "index" },
    work: { type: "string" },
    myst: { type: "string" },
    "heading-anchors": { type: "string", default: "0" },
    // Pages whose names match are built, but not compared.
    skip: { type: "string", default: "^$" },
    show: { type: "string", default: "8" },
  },
});
const source = resolve(positionals[0] ?? ".");
const work = values.work ?? mkdtempSync(join(tmpdir(), "shedu-conformance-"));
const [theirs, ours] = [join(work, "sphinx"), join(work, "shedu")];
const extensions = values.myst?.split(",").filter(Boolean);
const headingAnchors = Number(values["heading-anchors"]);

/** How many of Sphinx's items Shedu has, and which it lacks. */
class Tally {
  total = 0;
  readonly missing = new Map<string, { count: number; where: string }>();

  add(where: string, expected: string[], actual: string[]): void {
    const left = new Map<string, number>();
    for (const item of actual) left.set(item, (left.get(item) ?? 0) + 1);
    for (const item of expected) {
      const count = left.get(item) ?? 0;
      left.set(item, count - 1);
      if (count <= 0) this.missing.set(item, { where, count: (this.missing.get(item)?.count ?? 0) + 1 });
    }
    this.total += expected.length;
  }

  report(name: string): void {
    const worst = [...this.missing].sort(([, left], [, right]) => right.count - left.count);
    const lacking = worst.reduce((sum, [, { count }]) => sum + count, 0);
    console.log(
      `${name}: ${(100 * (1 - lacking / (this.total || 1))).toFixed(2)}% (${lacking} of ${this.total} missing)`,
    );
    for (const [item, { count, where }] of worst.slice(0, Number(values.show)))
      console.log(`    ${count} × ${item} (${where})`);
  }
}

function entriesOf(site: string): string[] {
  const wanted = [...parseInventory(readFileSync(join(site, "objects.inv"))).types].filter(([type]) =>
    /^(py:|std:(label|term)$)/.test(type),
  );
  return wanted.flatMap(([type, names]) =>
    [...names].map(([name, { location }]) => `${type} ${name} ${location}`),
  );
}

if (!existsSync(join(theirs, "objects.inv"))) {
  const myst = extensions && {
    extensions: ["myst_parser"],
    myst_enable_extensions: extensions,
    ...(headingAnchors > 0 && { myst_heading_anchors: headingAnchors }),
  };
  const settings = Object.entries({ root_doc: values.root, ...myst });
  mkdirSync(work, { recursive: true });
  writeFileSync(
    join(work, "conf.py"),
    settings.map(([name, value]) => `${name} = ${JSON.stringify(value)}\n`).join(""),
  );
  const { status } = spawnSync("sphinx-build", ["-q", "-c", work, source, theirs], { stdio: "ignore" });
  if (status !== 0)
    throw new Error(
      "sphinx-build failed. It is in Debian's python3-sphinx, and MyST in python3-myst-parser.",
    );
}
const { build }: typeof import("shedu") = await import(new URL("../../dist/index.js", import.meta.url).href);
const { messages, pages: built } = await build({
  source,
  output: ours,
  cacheDir: join(work, "cache"),
  config: {
    root: values.root,
    markdown: extensions && {
      dialect: "myst",
      myst: { enableExtensions: extensions as never[], headingAnchors },
    },
  },
});
const rules = new Map<string, number>();
for (const { ruleId = "" } of messages) rules.set(ruleId, (rules.get(ruleId) ?? 0) + 1);
console.log(
  `Shedu built ${built} pages into ${ours}. Messages: ${[...rules].map(([rule, count]) => `${count} ${rule}`).join(", ") || "none"}`,
);

const pages = readdirSync(source, { recursive: true, encoding: "utf8" }).flatMap((file) =>
  /\.(rst|md)$/.test(file) && !new RegExp(values.skip).test(file) ? file.replace(/\w+$/, "html") : [],
);
const expected = new Map(
  pages
    .filter((page) => existsSync(join(theirs, page)))
    .map((page): [string, PageContent] => [page, readPage(theirs, page)]),
);
/** A section may have several anchors, and a link to any of them leads to the same place. */
const landing = (link: string): string =>
  link.replace(
    /^(.*)#(.*)$/,
    (_, page, anchor) => `${page}#${expected.get(page)?.anchors.get(anchor) ?? anchor}`,
  );
/** Sphinx numbers some anchors itself, and nothing outside a site can rely on those. */
const isNamed = (anchor: string): boolean => !/^(id\d+|index-\d+)$/.test(anchor);
const MARKUP =
  /^\s*\.\. (_[^\n]*:|[\w:-]+::)|:[\w:-]+:`[^`]+`|:::|\{[\w:-]+\}(?=\s)|^\(\S+\)=|``\S[^`]*``|`[^`]+`__?(?!\w)|\*\*\w[^*\n]*\w\*\*/gm;

const [words, links, anchors, inventory] = [new Tally(), new Tally(), new Tally(), new Tally()];
const showing = new Tally();
for (const [page, wanted] of expected) {
  const actual = readPage(ours, page);
  words.add(page, wanted.words, actual.words);
  links.add(page, wanted.links.map(landing), actual.links.map(landing));
  anchors.add(page, [...wanted.anchors.keys()].filter(isNamed), [...actual.anchors.keys()]);
  showing.add(page, actual.prose.match(MARKUP) ?? [], wanted.prose.match(MARKUP) ?? []);
}
inventory.add("objects.inv", entriesOf(theirs), entriesOf(ours));
for (const [name, tally] of Object.entries({ words, links, anchors, inventory })) tally.report(name);
console.log(`markup left showing outside code, where Sphinx shows none: ${showing.missing.size}`);
for (const [text, { where }] of [...showing.missing].slice(0, Number(values.show)))
  console.log(`    ${text.trim().slice(0, 80)} (${where})`);
