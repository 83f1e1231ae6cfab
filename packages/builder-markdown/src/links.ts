import { posix } from "node:path";
import type { Settings } from "@shedu/engine";
import { type Destination, fragmentOf, isAbsoluteUrl, relativeUrl } from "@shedu/writing";

export interface Links {
  page(name: string, id?: string): string;
  /** `path` starts at the output folder. */
  file(path: string): string;
  /** A URL as an author typed it. */
  url(url: string): string;
}

export const pagePath = (page: string): string => `${page}.md`;

/** The URL of a file from the top of the output: absolute, if the site has an address. */
export const siteUrl = (settings: Settings, path: string): string =>
  (settings.url ?? "") + relativeUrl("llms.txt", path);

/** Links for a page's own file, and for its part of `llms-full.txt`. */
export function linksOf(
  { output, page, movedAnchor }: Destination,
  moved: ReadonlyMap<string, string>,
): { own: Links; full: Links } {
  const fragment = (name: string, id: string | undefined): string =>
    fragmentOf(id && ((name === page ? moved.get(id) : movedAnchor(name, id)) ?? id));
  const near = (path: string): string => relativeUrl(pagePath(page), path);
  const far = (path: string): string => siteUrl(output.settings, path);
  const folder = posix.dirname(page) === "." ? "" : `${posix.dirname(page)}/`;
  return {
    own: {
      page: (name, id) => (name === page && id ? "" : near(pagePath(name))) + fragment(name, id),
      file: near,
      url: (url) => url,
    },
    full: {
      page: (name, id) => far(pagePath(name)) + fragment(name, id),
      file: far,
      url: (url) => (isAbsoluteUrl(url) || url.startsWith("/") ? url : far(folder) + url),
    },
  };
}
