import { createRequire } from "node:module";
import { posix } from "node:path";
import { UsageFault } from "../faults.js";
import { listFiles } from "../files/list-files.js";
import type { Project } from "../project.js";
import type { Registry } from "../registry.js";
import type { Run } from "./run.js";

function matcherOf(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const picomatch = createRequire(import.meta.url)("picomatch") as typeof import("picomatch");
  const patterns = globs.map((glob) => glob.replace(/^\.?\/|\/$/g, ""));
  return picomatch(patterns, { dot: true });
}

/** The files that are pages. */
export function listPageFiles(project: Project, registry: Registry): string[] {
  const isExcluded = matcherOf(project.exclude);
  const files = listFiles(project.source, {
    avoid: [project.output, project.cache],
    skip: (path, name) => name.startsWith(".") || isExcluded(path),
  });
  return files.filter((file) => registry.syntaxOf(file));
}

/** The init phase: finds the source file of each page, by page name. */
export function findSources({
  world: { project, registry },
  pageFiles,
  diagnostics,
}: Run): Map<string, string> {
  const sources = new Map<string, string>();
  for (const file of pageFiles) {
    const name = file.slice(0, -posix.extname(file).length).normalize();
    const report = (rule: string, message: string): void =>
      void diagnostics.push({ severity: "error", rule, message, place: { file, line: 1, column: 1 } });
    if (sources.has(name))
      report(
        "duplicate-page",
        `This file is not built: "${sources.get(name)}" is the page "${name}" too. Rename one of them.`,
      );
    else if (name.includes("\\"))
      report("bad-page-name", "This file is not built: a page name cannot hold a backslash.");
    else sources.set(name, file);
  }
  if (sources.size === 0) {
    const suffixes = [...registry.readers.values()].flatMap(({ value }) => value.suffixes);
    throw new UsageFault(
      `There are no pages (${suffixes.join(", ")}) in ${project.source}. "shedu init" starts a site.`,
    );
  }
  return sources;
}
