import { posix, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { FileName } from "../api/contexts.js";
import { InputError } from "../api/input-error.js";
import { codeOf } from "../faults.js";
import type { Project } from "../project.js";
import { boundaryOf, contains, realPath } from "./boundary.js";
import { type Fingerprint, Fingerprints, statOf } from "./fingerprints.js";
import { startOf } from "./large-files.js";
import { listFiles } from "./list-files.js";
import { recordedPath } from "./recorded-paths.js";

/** The files that a build reads, named by their path from the source folder. */
export class SourceFiles {
  readonly fingerprints: Fingerprints;
  readonly #project: Project;
  #allowed: string[] | undefined;

  constructor(project: Project, known?: readonly Fingerprint[]) {
    this.#project = project;
    this.fingerprints = new Fingerprints(project.source, known);
  }

  /** The one spelling of a file's name that is recorded. */
  pathOf(file: FileName): string {
    return recordedPath(this.#project.source, typeof file === "string" ? file : fileURLToPath(file));
  }

  absolute(path: string): string {
    return resolve(this.#project.source, path);
  }

  /** The same path without a detour through the folders above. */
  shortest(path: string): string {
    return this.pathOf(this.absolute(path));
  }

  exists(path: string): boolean {
    return statOf(this.absolute(path))?.isFile() ?? false;
  }

  list(folder: string): string[] {
    const { output, cache } = this.#project;
    return listFiles(this.absolute(folder), { avoid: [output, cache] }).map((path) =>
      posix.join(folder, path),
    );
  }

  /** Refuses a path that an author may not read, even through a link. */
  confine(path: string): void {
    this.#allowed ??= [boundaryOf(this.#project.source), ...this.#project.allowedFolders].map(realPath);
    const real = realPath(this.absolute(path));
    if (this.#allowed.some((folder) => contains(folder, real))) return;
    throw new InputError(
      `"${path}" is outside the project. To read it, list its folder under "allowedFolders" in the config.`,
      {
        rule: "outside-project",
      },
    );
  }

  read(path: string, maximumSize: number, length?: number): { bytes: Buffer; hash: string } {
    const stats = statOf(this.absolute(path));
    const fail = (cause: string, rule = "unreadable-file"): InputError =>
      new InputError(`Cannot read "${path}": ${cause}`, { rule });
    if (!stats && path.includes("\uFFFD")) throw fail("its name is not in UTF-8. Rename it.");
    if (!stats) throw fail("there is no such file.", "missing-file");
    if (!stats.isFile()) throw fail(stats.isDirectory() ? "it is a folder." : "it is not a regular file.");
    if (stats.size > maximumSize) throw fail(`it is larger than ${maximumSize / 2 ** 20} MiB.`, "limit");
    try {
      if (length === undefined) return this.fingerprints.read(path, stats);
      return { hash: this.fingerprints.hash(path), bytes: startOf(this.absolute(path), length) };
    } catch (error) {
      throw fail(codeOf(error) === "EACCES" ? "permission is denied." : `the system says ${codeOf(error)}.`);
    }
  }
}
