import type { Context } from "@shedu/engine";
import type { Entry, Problem } from "./entry.js";
import { readBibtex } from "./formats/bibtex.js";
import { readCsl } from "./formats/csl.js";

/** Keys are alike in any case. Of two entries with one key, the first counts. */
export function libraryOf(
  files: readonly string[],
  context: Context,
): { entries: Map<string, Entry>; problems: Problem[] } {
  return context.load(files, () => {
    const read = files
      .filter((file) => context.exists(file))
      .map((file) => (file.endsWith(".json") ? readCsl : readBibtex)(context.readText(file), file));
    const entries = new Map<string, Entry>();
    const problems = read.flatMap((library) => library.problems);
    for (const entry of read.flatMap((library) => library.entries)) {
      const { key, file, line } = entry;
      const first = entries.get(key.toLowerCase());
      if (first)
        problems.push({
          message: `The key "${key}" is taken by the entry at ${first.file}:${first.line}.`,
          file,
          line,
        });
      else entries.set(key.toLowerCase(), entry);
    }
    return { entries, problems };
  });
}
