import type { Settings } from "@shedu/engine";
import { fragmentOf, isAbsoluteUrl, sourcePathOf } from "@shedu/writing";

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

const isFolderPage = (page: string): boolean => page === "index" || page.endsWith("/index");

/** A page's file in the output. Hosts look for `404.html` whatever the style of address. */
export const pagePath = ({ addresses }: Settings, page: string): string =>
  addresses === "folder" && !isFolderPage(page) && page !== "404" ? `${page}/index.html` : `${page}.html`;

/** The path by which links name a page, from the root of the site. */
export function pageAddress(settings: Settings, page: string): string {
  const path = pagePath(settings, page);
  const { addresses = "file" } = settings;
  if (addresses === "file" || page === "404") return path;
  return path.replace(/(?<=^|\/)index\.html$|\.html$/, "");
}

export const encodePath = (path: string): string =>
  /^[\w./-]*$/.test(path) ? path : path.split("/").map(encodeURIComponent).join("/");

/** The URL of a page, or of the node with that id on it: absolute if the site has a `url`, or else from its root. */
export function pageUrl(settings: Settings, page: string, id?: string): string {
  return (settings.url ?? "") + encodePath(pageAddress(settings, page)) + fragmentOf(id);
}

/** Links for a file of the output. They are relative, so that the site works from any folder of any host. */
export function linksFrom(settings: Settings, from: string): Links {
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
    page: (name, id) =>
      (id && pagePath(settings, name) === from ? "" : file(pageAddress(settings, name))) + fragmentOf(id),
    file,
    url: (url) => url,
  };
}

/** Links for a page's own file. */
export function relativeLinks(settings: Settings, page: string): Links {
  const path = pagePath(settings, page);
  const links = linksFrom(settings, path);
  if (path === `${page}.html`) return links;
  // The page stands a folder deeper than its source. A URL that cannot be meant from there was typed with that in mind.
  const isFromSource = (url: string): boolean =>
    !url.startsWith("/") && /^(?!\.\.\/).*\.\w+$/.test(sourcePathOf(url, page) ?? "");
  return { ...links, url: (url) => (isFromSource(url) ? `../${url}` : url) };
}

/** Links for a page's content that is read elsewhere, as in a feed. The site must have a `url`. */
export function absoluteLinks(settings: Settings, page: string): Links {
  const base = pageUrl(settings, page);
  const near = relativeLinks(settings, page);
  return {
    id: (id) => id,
    page: (name, id) => pageUrl(settings, name, id),
    file: (path) => settings.url + encodePath(path),
    url: (url) => (isAbsoluteUrl(url) || !URL.canParse(url, base) ? url : new URL(near.url(url), base).href),
  };
}
