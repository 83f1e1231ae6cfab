import fs from "node:fs";

// Taken now, before it is watched, and before an example can replace it.
const { statSync } = fs;

/** To Shedu, a file that cannot be reached is missing. */
export function statOf(path: string): fs.Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
