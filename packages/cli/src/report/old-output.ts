import { existsSync } from "node:fs";
import { join } from "node:path";

export const forShell = (path: string): string => (/^[\w./-]+$/.test(path) ? path : JSON.stringify(path));

/** What to do about an output folder that Sphinx has filled, if this is one. */
export function adviceOnOldOutput(folder: string): string[] {
  const command = `${process.platform === "win32" ? "rmdir /s" : "rm -r"} ${forShell(folder)}`;
  return existsSync(join(folder, ".buildinfo"))
    ? [`Sphinx's output is in the way, and Shedu overwrites no file of another's. Clear it with: ${command}`]
    : [];
}
