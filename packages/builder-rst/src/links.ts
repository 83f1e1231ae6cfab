import { InputError } from "@shedu/engine";
import { copyDownload, fragmentOf, isAbsoluteUrl, relativeUrl, withSuffix } from "@shedu/writing";
import { escapeUrl } from "./escape.js";
import { usualAnchor } from "./ids.js";
import type { RstOptions } from "./index.js";
import type { Link } from "./runs.js";
import type { State } from "./state.js";

export interface Paths {
  file(page: string): string;
  link(page: string): string;
  /** Whether `link` may give a URL. Otherwise `Q: why` is only a page's name. */
  mayBeUrl: boolean;
}

export function pathsOf(options: RstOptions): Paths {
  const { fileSuffix = ".rst", linkSuffix = fileSuffix } = options;
  const apply = (key: "fileTransform" | "linkTransform", page: string): string => {
    const name: unknown = options[key] ? options[key](page) : page;
    if (typeof name === "string") return name;
    throw new InputError(`rst.${key} must return a string, and did not for "${page}".`, {
      rule: "bad-output-path",
    });
  };
  return {
    file: (page) => apply("fileTransform", page) + fileSuffix,
    link: (page) => apply(options.linkTransform ? "linkTransform" : "fileTransform", page) + linkSuffix,
    mayBeUrl: options.linkTransform !== undefined,
  };
}

/** The URL of a file of the output, from the page at hand. */
export const urlOfFile = (path: string, { paths, page }: State): string =>
  relativeUrl(paths.file(page), path);

/** What a link points to, as a target says it: a URL, or a name on this page. */
export function destinationOf(link: Link, state: State): { url: string } | { name: string } {
  if (link.type === "link") return { url: escapeUrl(link.url) };
  if (link.type === "download")
    return { url: escapeUrl(withSuffix(urlOfFile(copyDownload(link, state.output), state), link)) };
  const { page, anchor: id } = link;
  const name = page === state.page && id ? state.anchors.references.get(id) : undefined;
  if (name) return { name };
  const path = state.paths.link(page);
  const isUrl = state.paths.mayBeUrl && (isAbsoluteUrl(path) || path.startsWith("/"));
  const url = isUrl ? path : urlOfFile(path, state);
  return { url: escapeUrl(url + fragmentOf(id && (state.movedAnchor(page, id) ?? usualAnchor(id)))) };
}

export function targetOf(link: Link, state: State): string {
  const destination = destinationOf(link, state);
  return "url" in destination ? destination.url : `\`${destination.name}\`_`;
}
