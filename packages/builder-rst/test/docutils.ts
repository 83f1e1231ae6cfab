import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { findProgram } from "../../../test/support/programs.js";
import type { Pages } from "../../../test/support/same-content.js";

const SCRIPT = fileURLToPath(new URL("to-html.py", import.meta.url));

/** A Python that has docutils, and the Pygments that it highlights with. */
export const python = [findProgram("/usr/bin/python3"), findProgram("python3")].find(
  (program) => program && spawnSync(program, ["-c", "import docutils, pygments"]).status === 0,
);

/** Has one run of docutils read every `.rst` file, halting at a warning. In its HTML, links then lead to its HTML,
 * and its three admonitions that exclaim are titled as the others are. */
export function readWithDocutils(program: string, files: string[], text: (path: string) => string) {
  const sources = files.filter((path) => path.endsWith(".rst") && !path.startsWith("_downloads/"));
  const input = JSON.stringify(Object.fromEntries(sources.map((path) => [path.slice(0, -4), text(path)])));
  const result = JSON.parse(execFileSync(program, [SCRIPT], { input, encoding: "utf8", maxBuffer: 2 ** 28 }));
  const pages: Pages = new Map(
    Object.entries<string>(result.pages).map(([name, html]) => [
      name,
      html
        .replace(/( href="(?![a-z]+:|[./]*_downloads\/)[^"#]*)\.rst(?=["#])/g, "$1.html")
        .replace(/(?<="admonition-title">)(!DANGER|Attention|Caution)!/g, (_, word) =>
          word.replace("!DANGER", "Danger"),
        ),
    ]),
  );
  return { pages, warnings: result.warnings as string[] };
}
