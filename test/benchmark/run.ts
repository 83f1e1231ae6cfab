// Times Shedu beside Hugo and Sphinx. Usage: npm run benchmark -- [--rounds N] [--markdown DIR] [--rst DIR [--root PAGE]] [SUITE…]
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { parseArgs } from "node:util";
import { compareExamples } from "./examples.js";
import { installedSize } from "./installed-size.js";
import { type Case, compare, measure, shedu } from "./measure.js";
import { startPreview } from "./preview.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    markdown: { type: "string" },
    rst: { type: "string" },
    root: { type: "string", default: "index" },
    rounds: { type: "string", default: "5" },
  },
});
const rounds = Number(values.rounds);
const scratch = mkdtempSync(join(tmpdir(), "shedu-benchmark-"));

function makeSite(format: string, pages = 1000): string {
  const folder = mkdtempSync(join(scratch, format));
  execFileSync(process.execPath, [join(import.meta.dirname, "make-site.mjs"), format, String(pages), folder]);
  return folder;
}

/** Deleting many files keeps the disk busy for a while, which must not count against the next run. */
function remove(path: string): void {
  rmSync(path, { recursive: true, force: true });
  execFileSync("sync");
}

const cold = (name: string, source: string, ...flags: string[]): Case => ({
  name,
  prepare: () => remove(join(source, "_build")),
  run: () => shedu(source, ...flags),
});

function hugo(): Case {
  const source = makeSite("hugo");
  return {
    name: "Hugo",
    prepare: () => remove(join(source, "public")),
    run: () => measure(["hugo", "--quiet"], source),
  };
}

const sphinx = (source: string, ...flags: string[]): Case => ({
  name: "Sphinx, -j2",
  rounds: 1,
  prepare: () => remove(join(scratch, "sphinx")),
  run: () => measure(["sphinx-build", "-q", "-j2", ...flags, source, join(scratch, "sphinx")]),
});

/** Returns a function that adds a word to a paragraph, as a save does. */
function editor(source: string): () => { word: string; save(): void } {
  const file = join(source, "c3/p100.md");
  let count = 0;
  return () => {
    const word = `edit${++count}x`;
    const text = readFileSync(file, "utf8").replace(/\.\n\n/, ` ${word}.\n\n`);
    return { word, save: () => writeFileSync(file, text) };
  };
}

/** A site of one page, which is `count` parts after a head. */
function onePage(name: string, head: string, count: number, part: (index: number) => string): Case {
  const source = mkdtempSync(join(scratch, "page"));
  writeFileSync(
    join(source, "index.md"),
    head + Array.from({ length: count }, (_, index) => part(index)).join(""),
  );
  return cold(name, source, "-W");
}

/** About 250 bytes. */
const section = (index: number): string =>
  `## Part ${index}\n\nSome *words* with \`code\` and a [link](#part-${index >> 1}), and then more words to fill out the line.\n\n` +
  `:::note\nA note on part ${index}, which has a list.\n\n- one item\n- and another\n:::\n\n\`\`\`js\nconst part${index} = measure(${index}, "text");\n\`\`\`\n\n`;

const row = (index: number): string => `| ${index} | *name* ${index} | \`value\` |\n`;

function copyOf(folder: string): string {
  const copy = mkdtempSync(join(scratch, "copy"));
  cpSync(folder, copy, { recursive: true, filter: (path) => basename(path) !== "_build" });
  return copy;
}

const SUITES: Record<string, () => Promise<void>> = {
  cold: () =>
    compare(
      "Cold, 1,000 pages",
      [
        hugo(),
        cold("Shedu, Markdown", makeSite("shedu"), "-W"),
        cold("Shedu, reStructuredText", makeSite("rst"), "-W"),
        sphinx(makeSite("rst")),
      ],
      rounds,
    ),

  async rebuild() {
    const [built, previewed] = [makeSite("shedu"), makeSite("shedu")];
    const [edit, type] = [editor(built), editor(previewed)];
    shedu(built);
    const preview = await startPreview(previewed);
    const save: Case = {
      name: "A save in `shedu dev`",
      run() {
        const { word, save } = type();
        return preview.time(save, "c3/p100.html", word);
      },
    };
    const baseline = hugo();
    const cases: Case[] = [
      // The preview writes its cache a second after a save.
      { ...baseline, prepare: () => pause(1500).then(baseline.prepare) },
      { name: "Node, doing nothing", run: () => measure([process.execPath, "-e", ""]) },
      { name: "No change", run: () => shedu(built) },
      { name: "One edited paragraph", prepare: () => edit().save(), run: () => shedu(built) },
      save,
    ];
    await compare("Rebuilds, 1,000 pages", cases, rounds * 2).finally(preview.stop);
  },

  examples: async () => compareExamples(scratch, rounds),

  async scale() {
    await compare(
      "Cold, by pages",
      [
        cold("1,000 pages", makeSite("shedu")),
        { ...cold("10,000 pages", makeSite("shedu", 10_000)), rounds: 1 },
      ],
      rounds,
    );
    await compare(
      "One page",
      [onePage("1 MB", "# Title\n\n", 4200, section), onePage("4 MB", "# Title\n\n", 16_800, section)],
      Math.min(rounds, 3),
    );
    const head = "| a | b | c |\n|---|---|---|\n";
    await compare(
      "One table",
      [onePage("5,000 rows", head, 5000, row), onePage("20,000 rows", head, 20_000, row)],
      Math.min(rounds, 3),
    );
  },

  size: () => installedSize(scratch),

  /** Real documentation, which is not in this repository. */
  async real() {
    if (values.markdown) {
      const source = copyOf(values.markdown);
      await compare(
        `Cold, ${basename(values.markdown)}`,
        [cold("HTML", source), cold("Spelling", source, "-b", "spelling")],
        rounds,
      );
    }
    if (values.rst) {
      const source = copyOf(values.rst);
      writeFileSync(
        join(source, "shedu.config.js"),
        `export default ${JSON.stringify({ root: values.root })}`,
      );
      await compare(
        `Cold, ${basename(values.rst)}`,
        [cold("Shedu", source), sphinx(source, "-C", "-D", `root_doc=${values.root}`)],
        Math.min(rounds, 3),
      );
    }
  },
};

try {
  console.log(`${availableParallelism()} cores, ${cpus()[0]?.model}, Node ${process.version}`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
    const suite = SUITES[name];
    if (!suite)
      throw new Error(`There is no suite "${name}". The suites are ${Object.keys(SUITES).join(", ")}.`);
    await suite();
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
