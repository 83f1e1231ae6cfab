import type { Root } from "@shedu/doctree";
import { collection, hook, type Page, type Settings } from "@shedu/engine";
import { decodeUrl } from "@shedu/writing";
import * as v from "valibot";
import { pagePath } from "../links.js";
import { fromRoot } from "../site/static-paths.js";

const FORMER = /^(?![a-z][\w+.-]*:\/\/|\/\/|(.*\/)?\.\.(\/|$))[^#?*][^?*]*$/i;
const EXPECTED = "expected a page or an address within the site, such as old/page or old/page.html";

/** The schema of the config's `redirects` key. */
export const redirectOptions = v.record(
  v.pipe(v.string(), v.regex(FORMER, EXPECTED)),
  v.pipe(v.string(), v.nonEmpty("expected a page or a URL")),
);

export const configuredRedirects = hook<Readonly<Record<string, string>>>("shedu/redirects");

/** Where a page used to be, as its front matter says. */
export const formerAddresses = collection<string>("shedu/former-addresses");

/** A field of reStructuredText is text, so there the list has commas. */
export function collectFormerAddresses({ frontMatter }: Root, page: Page): void {
  const typed = frontMatter?.redirects ?? [];
  for (const address of Array.isArray(typed)
    ? typed
    : typeof typed === "string"
      ? typed.split(",")
      : [typed]) {
    if (typeof address === "string" && FORMER.test(address.trim()))
      page.collect(formerAddresses, address.trim());
    else {
      const message = `Bad "redirects" in the front matter: ${EXPECTED}, but got ${JSON.stringify(address)}.`;
      page.warn(message, { rule: "front-matter" });
    }
  }
}

/** The parts of `path?query#anchor`. */
export function splitAddress(address: string): { path: string; query: string; anchor: string } {
  const [, path = "", query = "", anchor = ""] = /^([^?#]*)([^#]*)#?(.*)$/s.exec(address) ?? [];
  return { path: decodeUrl(path), query, anchor: decodeUrl(anchor) };
}

/** The file that a host serves for an address. A page's name or source file follows the site's style of address. */
export function fileAt(settings: Settings, path: string): string {
  if (/\.html?$/.test(path)) return fromRoot(path);
  if (path.endsWith("/")) return fromRoot(`${path}index.html`);
  return pagePath(settings, fromRoot(path).replace(/\.(mdx?|markdown|rst|ipynb)$/i, ""));
}
