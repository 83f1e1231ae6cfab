import { readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { byCodePoint } from "../files/order.js";

/** The list, in an output folder, of the files that Shedu wrote there. It deletes no others. */
export const MANIFEST = ".shedu-manifest.json";

/** Whether a path stays inside the output folder, and clear of the engine's own files. */
export function isOutputPath(path: string): boolean {
  // On Windows these name a folder, a drive or a stream. Elsewhere they are characters like any other.
  if (sep === "\\" && /[\\:]/.test(path)) return false;
  return !/(^|\/)\.{0,2}(\/|$)|^\.shedu-|\0/i.test(path);
}

/** Nothing, if there is no manifest or it is damaged. */
export function readManifest(folder: string): string[] | undefined {
  try {
    const { files } = JSON.parse(readFileSync(join(folder, MANIFEST), "utf8"));
    return files.filter((path: unknown) => typeof path === "string" && isOutputPath(path));
  } catch {
    return undefined;
  }
}

export const formatManifest = (files: Iterable<string>): string =>
  `${JSON.stringify({ version: 1, files: [...files].sort(byCodePoint) }, null, 1)}\n`;
