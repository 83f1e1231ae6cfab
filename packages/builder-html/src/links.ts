import type { Settings } from "@shedu/engine";
import { fragmentOf, isAbsoluteUrl } from "@shedu/writing";

/** How ids and URLs are written. Content that stands elsewhere than on its own page needs only other `Links`. */
export interface Links {
  /** The `id` attribute for a node's id. */
  id(id: string): string;
  page(name: string, id?: string): string;
  /** `path` starts at the output folder. */
  file(path: string): string;
  /** A URL as an author typed it. */
  url(url: string): string;
}

export const pagePath = (page: string): string => `${page}.html`;

export const encodePath = (path: string): string =>
  /^[\w./-]*$/.test(path) ? path : path.split("/").map(encodeURIComponent).join("/");

/** The URL of a page, or of the node with that id on it: absolute if the site has a `url`, or else from its root. */
export function pageUrl(settings: Settings, page: string, id?: string): string {
  return (settings.url ?? "") + encodePath(pagePath(page)) + fragmentOf(id);
}

/** Links for a page's own file. They are relative, so that the site works from any folder of any host. */
export function relativeLinks(from: string): Links {
  const folders = from.split("/").slice(0, -1);
  const file = (path: string): string => {
    let shared = 0;
    let start = 0;
    for (const folder of folders) {
      if (!path.startsWith(`${folder}/`, start)) break;
      shared++;
      start += folder.length + 1;
    }
    return "../".repeat(folders.length - shared) + encodePath(path.slice(start)) || "./";
  };
  return {
    id: (id) => id,
    page: (name, id) => (name === from && id ? "" : file(pagePath(name))) + fragmentOf(id),
    file,
    url: (url) => url,
  };
}

/** Links for a page's content that is read elsewhere, as in a feed. `site` is the site's URL. */
export function absoluteLinks(from: string, site: string): Links {
  const file = (path: string): string => site + encodePath(path);
  const base = file(pagePath(from));
  return {
    id: (id) => id,
    page: (name, id) => file(pagePath(name)) + fragmentOf(id),
    file,
    url: (url) => (isAbsoluteUrl(url) || !URL.canParse(url, base) ? url : new URL(url, base).href),
  };
}
