import type { Snippet } from "@shedu/doctree";
import { InputError, type Page } from "@shedu/engine";
import { shellQuoted } from "@shedu/examples";

/** Words as a shell would split them, but with nothing expanded. */
function wordsOf(command: string): string[] {
  const words = command.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? [];
  if (/["']/.test(command.replace(/"[^"]*"|'[^']*'/g, "")))
    throw new InputError(`A quote in "${command}" is not closed.`, { rule: "bad-option" });
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

/**
 * The code that runs a command with `--help`. A script or a Python module is imported, so that all it reads is found
 * as it is for an example. Of any other command, only the files that it names are known.
 */
export function invocationOf(
  command: string,
  page: Page,
): Pick<Snippet, "text" | "language"> & { files: string[] } {
  const words = [...wordsOf(command), "--help"];
  const [program = "", ...rest] = words;
  if (/\.[cm]?[jt]s$/.test(program)) {
    const path = JSON.stringify(program.replace(/^(?!\.\.?\/)/, "./"));
    return {
      language: "js",
      files: [],
      text: `process.argv = [process.execPath, require("node:path").resolve(${path}), ...${JSON.stringify(rest)}]; await import(${path});`,
    };
  }
  if (program === "-m") {
    return {
      language: "python",
      files: [],
      text: `import runpy, sys; sys.argv = ${JSON.stringify(rest)}; runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)`,
    };
  }
  return {
    language: "sh",
    text: words.map(shellQuoted).join(" "),
    files: words.filter((word) => !word.startsWith("/") && page.exists(page.resolvePath(word))),
  };
}
