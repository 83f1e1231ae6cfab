import { posix } from "node:path";
import { type Inline, type NodeOf, n } from "@shedu/doctree";
import type { Resolving } from "@shedu/engine";
import { readAsset, staticSourceOf } from "./local-paths.js";

const WEB_PAGE = /\.x?html?$/i;

/** A link to the first of some paths that is a file of the sources, or a static file's path in the output. */
export function linkToFile(
  meanings: string[],
  urlSuffix: string,
  children: Inline[],
  site: Resolving,
): NodeOf<"download"> | undefined {
  const link = { type: "download", children, ...(urlSuffix && { urlSuffix }) } as const;
  for (const path of [...meanings, ...meanings.map((folder) => posix.join(folder, "index.html"))]) {
    // A web page keeps its place, so that its own links and the files that it needs are found.
    const staysInPlace = WEB_PAGE.test(path) && !path.startsWith("../");
    if (site.exists(path)) return { ...link, file: path, ...(staysInPlace && { path }) };
    const file = staticSourceOf(path, site);
    if (file !== undefined) return { ...link, file, path };
  }
  return undefined;
}

export function resolveDownload(node: NodeOf<"download">, site: Resolving): Inline | undefined {
  if (!site.exists(node.file)) node.file = staticSourceOf(node.file, site) ?? node.file;
  return readAsset(node.file, "missing-file", site)
    ? undefined
    : n.span({ classes: ["broken-reference"] }, node.children);
}
