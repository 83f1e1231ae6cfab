// Builds a folder of reStructuredText or MyST with Shedu and with Sphinx, and says how much of Sphinx's site Shedu's has.
// Usage: npm run conformance -- FOLDER [--root PAGE] [--work DIR] [--show N] [--skip PATTERN]
//   For MyST, add --myst with its extensions, as in --myst=colon_fence,deflist, and any --heading-anchors N.
//   With --project, FOLDER's conf.py is run by Sphinx and carried over by `shedu init`, each in a copy of FOLDER's
//   parent. --sphinx names another sphinx-build, and --exec lets Shedu run the project's extensions.
import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { parseInventory } from "../../packages/plugin-intersphinx/src/inventory.js";
import { type PageContent, readPage } from "./read-page.js";
import { Tally } from "./tally.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    root: { type: "string", default: "index" },
    work: { type: "string" },
    exec: { type: "boolean" },
    project: { type: "boolean" },
    sphinx: { type: "string", default: "sphinx-build" },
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

function entriesOf(site: string, types: RegExp): string[] {
  const wanted = [...parseInventory(readFileSync(join(site, "objects.inv"))).types].filter(([type]) =>
    types.test(type),
  );
  return wanted.flatMap(([type, names]) =>
    [...names].map(([name, { location }]) => `${type} ${name} ${location}`),
  );
}

/** Both tools write among the sources: Sphinx its stubs, and Shedu its config. */
function copyOfProject(name: string): string {
  rmSync(join(work, name), { recursive: true, force: true });
  const copy = join(work, name, basename(source));
  cpSync(values.project ? dirname(source) : source, values.project ? dirname(copy) : copy, {
    recursive: true,
  });
  return copy;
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
  const { status } = spawnSync(
    values.sphinx,
    ["-q", ...(values.project ? [copyOfProject("for-sphinx")] : ["-c", work, source]), theirs],
    { stdio: "ignore" },
  );
  if (status !== 0)
    throw new Error(
      "sphinx-build failed. It is in Debian's python3-sphinx, and MyST in python3-myst-parser.",
    );
}
const folder = copyOfProject("for-shedu");
const shedu = (...parameters: string[]): SpawnSyncReturns<string> =>
  spawnSync(process.execPath, [fileURLToPath(new URL("../../dist/cli.js", import.meta.url)), ...parameters], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
if (values.project) shedu("init", folder);
else {
  const markdown = extensions && { dialect: "myst", myst: { enableExtensions: extensions, headingAnchors } };
  writeFileSync(
    join(folder, "shedu.config.ts"),
    `export default ${JSON.stringify({ root: values.root, markdown })};`,
  );
}
const { status, stdout, stderr } = shedu(
  "build",
  folder,
  ...(values.exec ? [] : ["--no-exec"]),
  "-o",
  ours,
  "--cache-dir",
  join(work, "cache"),
);
if (status === 2) throw new Error(stderr);
writeFileSync(join(work, "messages.txt"), stderr);
const rules = new Map<string, number>();
for (const [, rule = ""] of stderr.matchAll(/^\S.* \[([\w-]+)\]$/gm))
  rules.set(rule, (rules.get(rule) ?? 0) + 1);
console.log(
  `${stdout}Messages: ${[...rules].map(([rule, count]) => `${count} ${rule}`).join(", ") || "none"}`,
);

const pages = entriesOf(theirs, /^std:doc$/)
  .map((entry) => decodeURI(entry.slice(entry.lastIndexOf(" ") + 1)))
  .filter((page) => !new RegExp(values.skip).test(page));
const expected = new Map(pages.map((page): [string, PageContent] => [page, readPage(theirs, page)]));
/** Sphinx numbers the anchor of an object that is described twice. A link to that is a link to the object. */
const objectAt = new Map(
  entriesOf(theirs, /^py:/).flatMap((entry) => {
    const [, name, location = ""] = entry.split(" ");
    return /#id\d+$/.test(location) ? [[location, location.replace(/#.*/, `#${name}`)] as const] : [];
  }),
);
/** A section may have several anchors, and a link to any of them leads to the same place. */
const landing = (link: string): string =>
  (objectAt.get(link) ?? link).replace(
    /^(.*)#(.*)$/,
    (_, page, anchor) => `${page}#${expected.get(page)?.anchors.get(anchor) ?? anchor}`,
  );
/** Sphinx numbers some anchors itself, and nothing outside a site can rely on those. */
const isNamed = (anchor: string): boolean => !/^(id\d+|index-\d+)$/.test(anchor);
const MARKUP =
  /^\s*\.\. (_[^\n]*:|[\w:-]+::)|:[\w:-]+:`[^`]+`|:::|\{[\w:-]+\}(?=\s)|^\(\S+\)=|``\S[^`]*``|`[^`]+`__?(?!\w)|\*\*\w[^*\n]*\w\*\*/gm;

const [words, links, anchors, inventory] = [new Tally(), new Tally(), new Tally(), new Tally()];
const [objects, added, showing] = [new Tally(), new Tally(), new Tally()];
for (const [page, wanted] of expected) {
  const actual = existsSync(join(ours, page))
    ? readPage(ours, page)
    : { words: [], links: [], anchors: new Map(), prose: "" };
  added.add(page, actual.words, wanted.words);
  words.add(page, wanted.words, actual.words);
  links.add(page, wanted.links.map(landing), actual.links.map(landing));
  anchors.add(page, [...wanted.anchors.keys()].filter(isNamed), [...actual.anchors.keys()]);
  showing.add(page, actual.prose.match(MARKUP) ?? [], wanted.prose.match(MARKUP) ?? []);
}
const withoutPlace = (entry: string): string => entry.slice(0, entry.lastIndexOf(" "));
objects.add(
  "objects.inv",
  entriesOf(theirs, /^py:/).map(withoutPlace),
  entriesOf(ours, /^py:/).map(withoutPlace),
);
const LISTED = values.exec ? /^(?!std:doc$)/ : /^(py:|std:(label|term)$)/;
inventory.add("objects.inv", entriesOf(theirs, LISTED), entriesOf(ours, LISTED));
for (const [name, tally] of Object.entries({ words, links, anchors, inventory, "Python objects": objects }))
  tally.report(name, Number(values.show));
added.total = words.total;
added.report("words that Sphinx lacks", Number(values.show), true);
console.log(`markup left showing outside code, where Sphinx shows none: ${showing.missing.size}`);
for (const [text, { where }] of [...showing.missing].slice(0, Number(values.show)))
  console.log(`    ${text.trim().slice(0, 80)} (${where})`);
