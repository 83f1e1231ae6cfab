import type { Lookup } from "../facts/fact-base.js";
import type { Fingerprint } from "../files/fingerprints.js";
import type { Ledger } from "../phases/ledger.js";
import type { Run } from "../phases/run.js";
import { inputKey } from "../steps/inputs.js";
import type { Shelf } from "./shelf.js";

export interface Shelves {
  read: Shelf;
  write: Shelf;
}

function hasNew(now: Fingerprint[], before: Fingerprint[] = []): boolean {
  const known = new Set(before);
  return now.some((fingerprint) => !known.has(fingerprint));
}

/** Puts what a build did on the shelves. A shelf that would be the same is left alone, and so is not written. */
export function remember(
  { world, reading, writing }: Run,
  shelves: Shelves,
  readLookups: Map<string, Lookup>,
): void {
  const put = (
    shelf: Shelf,
    ledger: Ledger,
    lookups: Map<string, Lookup>,
    sources: Fingerprint[],
    outputs: Fingerprint[],
  ): void => {
    const { previous, records, hasChanged } = ledger;
    const known = [reading, writing].flatMap((other) => other.previous?.sources ?? []);
    if (hasChanged || hasNew(sources, known) || hasNew(outputs, previous?.outputs)) {
      shelf.put({ key: world.project.key, steps: [...records], lookups: [...lookups], sources, outputs });
    }
  };
  const readInputs = new Set<string>();
  for (const { inputs } of reading.records.values()) for (const [key] of inputs) readInputs.add(key);
  const sources = [...world.files.fingerprints.used.values()];
  const wasRead = ([path]: Fingerprint): boolean => readInputs.has(inputKey("file", path));
  put(shelves.read, reading, readLookups, sources.filter(wasRead), []);
  put(
    shelves.write,
    writing,
    world.facts.lookups,
    sources.filter((source) => !wasRead(source)),
    [...world.staging.fingerprints.used.values()],
  );
}
