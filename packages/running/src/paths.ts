import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** Shedu's own bundle. */
export const OWN_FOLDER = dirname(fileURLToPath(import.meta.url));

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** Takes this machine's folders out of text, so that a page is the same wherever it is built. */
export class Paths {
  /** Where an example runs, unless it asks for the page's folder. */
  readonly emptyFolder: string;
  /** The folders of the interpreter's installed code. */
  libraries: string[] = [];
  readonly #names = new Map<string, string>();

  constructor(source: string, scratch: string) {
    this.emptyFolder = join(scratch, "work");
    this.#names.set(this.emptyFolder, ".").set(scratch, "..").set(OWN_FOLDER, "shedu");
    for (const start of new Set([source, realpathSync(source)])) {
      for (let folder = start; dirname(folder) !== folder; folder = dirname(folder)) {
        const isProject = [".git", "package.json"].some((name) => existsSync(join(folder, name)));
        if (folder === start || isProject)
          this.#names.set(folder, relative(start, folder).replaceAll(sep, "/") || ".");
      }
    }
  }

  hide(text: string): string {
    const names = [...this.#names, ...this.libraries.map((folder) => [folder, "…"] as const)];
    let hidden = text;
    for (const [folder, name] of names.sort(([left], [right]) => right.length - left.length)) {
      const spellings = [pathToFileURL(folder).href, folder].map(escaped).join("|");
      hidden = hidden.replace(new RegExp(`(?<![\\w./-])(?:${spellings})(?![\\w-]|\\.\\w)`, "g"), name);
    }
    return hidden;
  }

  /** A stack without the frames that an author cannot mend. */
  withoutLibraries(stack: string): string {
    const folders = [OWN_FOLDER, ...this.libraries];
    return stack
      .split("\n")
      .filter((frame) => !folders.some((folder) => frame.includes(folder + sep)))
      .join("\n");
  }
}
