// Times Shedu beside Hugo and Sphinx. Usage: npm run benchmark -- [--rounds N] [SUITE…]
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { parseArgs } from "node:util";
import { type Case, compare, measure, shedu } from "./measure.js";
import { startPreview } from "./preview.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "5" } },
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

const SUITES: Record<string, () => Promise<void>> = {
  cold: () =>
    compare(
      "Cold, 1,000 pages",
      [hugo(), cold("Shedu", makeSite("shedu"), "-W"), sphinx(makeSite("rst"))],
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
