import { spawnSync } from "node:child_process";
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

/** Each executable file of these names on the `PATH`. A name may be an absolute path. */
export function executables(...names: string[]) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => (isAbsolute(name) ? name : folders.map((folder) => join(folder, name))))
    .filter(isExecutable);
}

const probed = new Map<string, boolean>();

/** A launcher whose program is gone, or a program whose library is, ends with 126 or 127. */
function canStart(path: string) {
  if (!probed.has(path)) {
    const { status } = spawnSync(path, ["--version"], { stdio: "ignore" });
    probed.set(path, status !== null && status < 126);
  }
  return probed.get(path);
}

/** The path of the first of these programs that is installed, and starts. */
export const findProgram = (...names: string[]) => executables(...names).find(canStart);

/**
 * Returns what was found. If nothing was, or it is the error with which a program failed to start, it skips the
 * test and says why, or fails it under `CI=true`.
 */
export function need<Found>(context: TestContext, found: Found | Error | undefined, what: string): Found {
  if (found && !(found instanceof Error)) return found;
  const reason = found
    ? `${what} cannot start: ${found.message}`
    : `${what} is not installed, or cannot start`;
  if (process.env.CI === "true") throw new Error(`CI must run every test, and ${reason}`);
  console.warn(`Skipped "${context.task.name}": ${reason}`);
  return context.skip(reason);
}
