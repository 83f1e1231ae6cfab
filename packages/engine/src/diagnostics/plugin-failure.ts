import { relative, sep } from "node:path";
import { messageOf } from "../faults.js";
import type { Project } from "../project.js";
import type { Diagnostic } from "./diagnostic.js";

/** Words a plugin's exception, with the places in its own code as notes. No path in it is absolute. */
export function pluginFailure(lead: string, error: unknown, { source, trace }: Project): Diagnostic {
  const related = trace(error).map(({ file, line, column }, index) => ({
    at: { file: relative(source, file).replaceAll(sep, "/"), line, column },
    message: index === 0 ? "thrown here" : "called from here",
  }));
  const message = `${lead}: ${messageOf(error).replaceAll(source, ".")}`;
  return { severity: "error", rule: "plugin-failure", message, related };
}
