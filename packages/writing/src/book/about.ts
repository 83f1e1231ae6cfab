import { posix } from "node:path";
import type { NodeOf } from "@shedu/doctree";
import type { Context, Site } from "@shedu/engine";
import { downloadPath } from "../files.js";
import { isAbsoluteUrl } from "../urls.js";

/** A title as the name of a file: `my-project`. */
export const fileStem = (title: string): string =>
  title
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 60) ?? "documentation";

export function subtitleOf(site: Site): string | undefined {
  const description = site.page(site.settings.root)?.frontMatter.description;
  return typeof description === "string" ? description : undefined;
}

/** For a format that must have a date. It is never the clock's, so that the same sources give the same bytes. */
export function dateOf(given: string | undefined, context: Context): Date {
  return new Date(given ?? 1000 * (Number(context.environment("SOURCE_DATE_EPOCH")) || 0));
}

/** Where a link leads from a book. What is only on the website can be reached if the config has its `url`. */
export function outsideUrl(
  link: NodeOf<"link" | "download">,
  page: string,
  { settings }: Context,
): string | undefined {
  const url =
    link.type === "link" ? link.url : posix.relative(posix.dirname(`/${page}`), `/${downloadPath(link)}`);
  const base = settings.url && new URL(page, settings.url).href;
  return (base || isAbsoluteUrl(url)) && URL.canParse(url, base ?? "https://-/")
    ? new URL(url, base ?? "https://-/").href
    : undefined;
}
