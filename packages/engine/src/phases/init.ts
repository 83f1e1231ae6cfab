import { createRequire } from "node:module";
import { posix } from "node:path";
import { UsageFault } from "../faults.js";
import { statOf } from "../files/fingerprints.js";
import { layerOf, outOfLayers } from "../files/layers.js";
import { listFiles } from "../files/list-files.js";
import type { Project } from "../project.js";
import { Registry } from "../registry.js";
import type { Run } from "./run.js";
import { looksLikePage, warningsOfUnread } from "./unread-pages.js";

function matcherOf(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const picomatch = createRequire(import.meta.url)("picomatch") as typeof import("picomatch");
  const patterns = globs.map((glob) => glob.replace(/^\.?\/|\/$/g, ""));
  return picomatch(patterns, { dot: true });
}

/** What is in the source folder. */
export interface Listing {
  /** The files that a reader takes, and those that look as if one should. */
  pageFiles: string[];
  /** Symbolic links, whose targets may come and go with no change in the folder. */
  links: string[];
}

export function listPageFiles(project: Project, registry: Registry): Listing {
  if (project.hasNoSources) return { pageFiles: [], links: [] };
  const isExcluded = matcherOf(project.exclude);
  const links: string[] = [];
  const files = listFiles(project.source, {
    avoid: [project.output, project.cache],
    skip: (path, name) =>
      name.startsWith(".") || isExcluded(path) || isExcluded(outOfLayers(project.settings, path)),
    onLink: (path) => links.push(path),
  });
  return {
    pageFiles: files.filter((file) => registry.syntaxOf(file) || looksLikePage(file)),
    links: links.sort(),
  };
}

/** The files that are a project's pages. */
export function pageFilesOf(project: Project): string[] {
  const registry = new Registry(project);
  return listPageFiles(project, registry).pageFiles.filter((file) => registry.syntaxOf(file));
}

/** The init phase: finds the source file of each page, by page name. */
export function findSources({
  world: { project, registry, files },
  pageFiles,
  links,
  diagnostics,
}: Run): Map<string, string> {
  const sources = new Map<string, string>();
  const renames = new Map(Object.entries(project.settings.renames ?? {}));
  diagnostics.push(...warningsOfUnread(pageFiles.filter((file) => !registry.syntaxOf(file))));
  for (const file of pageFiles.filter((file) => registry.syntaxOf(file))) {
    const stem = outOfLayers(project.settings, file).slice(0, -posix.extname(file).length).normalize();
    const name = renames.get(stem) ?? stem;
    const rival = sources.get(name);
    const height =
      rival === undefined ? 1 : layerOf(project.settings, file) - layerOf(project.settings, rival);
    if (height < 0) continue;
    const report = (rule: string, message: string): void =>
      void diagnostics.push({ severity: "error", rule, message, place: { file, line: 1, column: 1 } });
    if (height === 0)
      report(
        "duplicate-page",
        `This file is not built: "${rival}" is the page "${name}" too. Rename one of them.`,
      );
    else if (name.includes("\\"))
      report("bad-page-name", "This file is not built: a page name cannot hold a backslash.");
    else sources.set(name, file);
  }
  for (const file of links.filter((link) => registry.syntaxOf(link) && !statOf(files.absolute(link)))) {
    const message = "This page is not built: it is a link to a file that does not exist.";
    diagnostics.push({
      severity: "warning",
      rule: "missing-file",
      message,
      place: { file, line: 1, column: 1 },
    });
  }
  if (sources.size === 0 && !project.hasNoSources) {
    const suffixes = [...registry.readers.values()].flatMap(({ value }) => value.suffixes);
    throw new UsageFault(
      `There are no pages (${suffixes.join(", ")}) in ${project.source}. "shedu init" starts a site.`,
    );
  }
  return sources;
}
