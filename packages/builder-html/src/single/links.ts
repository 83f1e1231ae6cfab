import { posix } from "node:path";
import { fragmentOf, isAbsoluteUrl } from "@shedu/writing";
import { encodePath, type Links } from "../links.js";

/** The id, on the one page, of a page or of a node on it. */
export const idWithin = (page: string, id?: string): string =>
  (id ? `${page}--${id}` : page).replace(/\s/g, "_");

/** Links for a page's content as part of the one page, which stands at the root of the output. */
export function singlePageLinks(from: string): Links {
  const folder = posix.dirname(from);
  return {
    id: (id) => idWithin(from, id),
    page: (name, id) => fragmentOf(idWithin(name, id)),
    file: (path) => encodePath(path) || "./",
    url(url): string {
      if (url.startsWith("#"))
        return `${fragmentOf(idWithin(from))}${url.length > 1 ? `--${url.slice(1)}` : ""}`;
      return isAbsoluteUrl(url) || url.startsWith("/") || folder === "."
        ? url
        : posix.join(encodePath(folder), url);
    },
  };
}
