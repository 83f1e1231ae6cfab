import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** A name that no other build, process or thread is using. */
export const uniqueName = (): string =>
  `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 10)}`;

/** Whoever reads `path` sees all of the old content or all of the new, wherever this is interrupted. */
export function writeAtomically(
  path: string,
  content: string | Uint8Array,
  temporary: string = `${path}.${uniqueName()}.tmp`,
): void {
  mkdirSync(dirname(temporary), { recursive: true });
  try {
    writeFileSync(temporary, content);
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
