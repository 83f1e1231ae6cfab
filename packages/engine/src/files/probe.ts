import { readdirSync, readFileSync } from "node:fs";
import { ABSENT, statOf } from "./fingerprints.js";
import { hashOf } from "./hash.js";
import { NEVER_SOURCES } from "./list-files.js";

function namesIn(folder: string, isDeep: boolean): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NEVER_SOURCES.has(name))
    .flatMap((entry) =>
      isDeep && entry.isDirectory()
        ? [entry.name, ...namesIn(`${folder}/${entry.name}`, true).map((name) => `${entry.name}/${name}`)]
        : entry.name,
    )
    .sort();
}

const ASPECTS = {
  read: (path: string): string | Buffer => readFileSync(path),
  list: (path: string): string => namesIn(path, false).join("\n"),
  walk: (path: string): string => namesIn(path, true).join("\n"),
  exists: (path: string): string => String(statOf(path)?.isDirectory()),
  stat(path: string): string {
    const stats = statOf(path);
    return `${stats?.size} ${stats?.mtimeMs}`;
  },
};

/** What can be asked of a path. */
export type Aspect = keyof typeof ASPECTS;

/** The hash of what code that does not go through the engine would find at an absolute path. */
export function probe(path: string, aspect: Aspect): string {
  try {
    return hashOf(ASPECTS[aspect](path));
  } catch {
    return ABSENT;
  }
}
