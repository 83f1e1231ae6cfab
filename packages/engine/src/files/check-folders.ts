import { UsageFault } from "../faults.js";
import type { Project } from "../project.js";
import { contains } from "./boundary.js";
import { statOf } from "./fingerprints.js";

/** Refuses folders that a build cannot use, or could harm. Call it before anything is written to them. */
export function checkFolders({ source, output, cache }: Pick<Project, "source" | "output" | "cache">): void {
  if (!statOf(source)?.isDirectory())
    throw new UsageFault(`The source folder ${source} ${statOf(source) ? "is a file" : "does not exist"}.`);
  for (const [name, folder] of Object.entries({ output, cache })) {
    if (contains(folder, source))
      throw new UsageFault(`The ${name} folder ${folder} contains the sources. Choose another.`);
    if (statOf(folder)?.isFile())
      throw new UsageFault(`The ${name} folder ${folder} is a file. Choose another.`);
  }
}
