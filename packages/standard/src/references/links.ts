import { posix } from "node:path";
import { type Inline, type NodeOf, n } from "@shedu/doctree";
import { didYouMean, type Resolving } from "@shedu/engine";
import { pageNamed } from "../navigation/toctree-entries.js";
import { isBroken } from "./broken-paths.js";
import { linkToFile } from "./downloads.js";
import { knownXref } from "./known-xref.js";
import { decodeUrl, isWebAddress, meaningsOf } from "./local-paths.js";
import { pageFiles, suggestPath } from "./suggestions.js";
import { anchorsOf, lateAnchors, targetKey, targetNamed } from "./targets.js";
import { pageTitle } from "./titles.js";

type Link = NodeOf<"link">;

function toPage({ title, children }: Link, page: string, id?: string): Inline {
  return { ...knownXref({ page, id }, children), ...(title && { title }) };
}

/** A heading is often reworded by adding or dropping words. */
function suggestAnchor(id: string, known: string[]): string {
  const holds = (whole: string, part: string): boolean => `-${whole}-`.includes(`-${part}-`);
  const related = known.filter((other) => holds(other, id) || holds(id, other));
  return didYouMean(id, known) || didYouMean(id, related, { always: true });
}

function warnOfAnchor(page: string, id: string, site: Resolving): void {
  const advice = suggestAnchor(id, [...site.ask(anchorsOf, page).keys()]);
  site.warn(`The page "${page}" has no anchor "${id}".${advice}`, { rule: "broken-anchor" });
}

function toAnchor(link: Link, page: string, fragment: string, site: Resolving): Inline {
  if (!fragment) return toPage(link, page);
  const known = site.ask(anchorsOf, page);
  const id = [fragment, fragment.toLowerCase()].find((spelling) => known.has(spelling));
  if (id !== undefined || fragment === "top") return toPage(link, page, id);

  const label = site.ask(targetNamed, targetKey({ kind: "label", name: fragment }));
  if (label && (link.url.startsWith("#") || label.page === page)) return toPage(link, label.page, label.id);
  warnOfAnchor(page, fragment, site);
  return toPage(link, page, fragment);
}

/** Turns a link to a page or file of the site into an `xref` or `download`, and reports one that leads nowhere. */
export function resolveLink(link: Link, site: Resolving, { isOwn = false } = {}): Inline | undefined {
  if (isWebAddress(link.url) || link.url === "") return undefined;
  const [, encoded = "", query = "", fragment = ""] = /^([^?#]*)(\?[^#]*)?(?:#(.*))?$/s.exec(link.url) ?? [];
  const path = decodeUrl(encoded);
  if (!path) return query ? undefined : toAnchor(link, site.origin(link), decodeUrl(fragment), site);

  const meanings = meaningsOf(path, link, site).map((meaning) => meaning.replace(/\/$/, ""));
  for (const meaning of meanings) {
    const page = site.ask(pageNamed, meaning);
    if (page !== undefined) return toAnchor(link, page, decodeUrl(fragment), site);
  }
  const download = linkToFile(meanings, link.url.slice(encoded.length), link.children, site);
  if (download) return download;

  const isAbsolute = path.startsWith("/");
  if (isBroken(path, isOwn, site)) {
    const advice = suggestPath(path, site.place?.file ?? site.pageName, pageFiles, site);
    site.warn(`There is no page or file "${path}".${advice}`, {
      rule: "broken-link",
      target: { kind: "file", name: path },
    });
  }
  const detour = posix.relative(`/${posix.dirname(site.pageName)}`, `/${posix.dirname(site.origin(link))}`);
  if (detour && !isAbsolute) link.url = `${encodeURI(detour)}/${link.url}`;
  return undefined;
}

/** Checks an `xref`, and gives an empty one the title of what it points to. */
export function resolveXref(xref: ReturnType<typeof knownXref>, site: Resolving): Inline[] | undefined {
  if (site.ask(pageNamed, xref.page) !== xref.page) {
    site.warn(`There is no page "${xref.page}".`, { rule: "broken-reference" });
    return xref.children.length > 0 ? xref.children : [n.text(xref.page)];
  }
  const { page, anchor, isKnown, children, ...rest } = xref;
  const isMissing =
    anchor !== undefined && anchor !== "top" && !isKnown && !site.ask(anchorsOf, page).has(anchor);
  if (isMissing && site.of(lateAnchors, page).length === 0) warnOfAnchor(page, anchor, site);
  if (children.length > 0 && !isKnown) return undefined;
  return [
    {
      ...rest,
      ...n.xref({ page, id: anchor }, children.length > 0 ? children : titleAt(page, anchor, site)),
    },
  ];
}

function titleAt(page: string, anchor: string | undefined, site: Resolving): string | Inline[] {
  const own = anchor === undefined ? undefined : site.ask(anchorsOf, page).get(anchor);
  if (own) return own;
  const { title, content } = pageTitle(site, page);
  return content ?? title;
}
