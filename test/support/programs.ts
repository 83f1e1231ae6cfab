import { accessSync, constants } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import type { TestContext } from "vitest";

function isExecutable(path: string) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of the first of these programs that is installed. A name may be an absolute path. */
export function findProgram(...names: string[]) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => (isAbsolute(name) ? name : folders.map((folder) => join(folder, name))))
    .find(isExecutable);
}

/** Returns what was found. If nothing was, it skips the test and says why, or fails it under `CI=true`. */
export function need<Found>(context: TestContext, found: Found | undefined, what: string): Found {
  if (found) return found;
  if (process.env.CI === "true") throw new Error(`${what} is not installed, and CI must run every test`);
  console.warn(`Skipped "${context.task.name}": ${what} is not installed`);
  return context.skip(`${what} is not installed`);
}
