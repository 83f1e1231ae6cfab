import { posix } from "node:path";
import { type Inline, type NodeOf, n } from "@shedu/doctree";
import { didYouMean, type Resolving } from "@shedu/engine";
import { pageNamed } from "../navigation/toctree-entries.js";
import { decodeUrl, isWebAddress, meaningsOf, readAsset } from "./local-paths.js";
import { anchorsOf, targetKey, targetNamed } from "./targets.js";

type Link = NodeOf<"link">;

const SOURCE_FILE = /\.(md|markdown|rst)$/i;
/** A builder or another tool may put such a file in the output, so its absence from the sources proves nothing. */
const OUTPUT_FILE = /\.(html?|xml|txt|inv)$/i;

function toPage({ title, children }: Link, page: string, id?: string): Inline {
  return { ...n.xref({ page, id }, children), ...(title && { title }) };
}

function toAnchor(link: Link, page: string, fragment: string, site: Resolving): Inline {
  if (!fragment) return toPage(link, page);
  const known = site.ask(anchorsOf, page);
  const id = [fragment, fragment.toLowerCase()].find((spelling) => known.has(spelling));
  if (id !== undefined || fragment === "top") return toPage(link, page, id);

  const label =
    link.url.startsWith("#") && site.ask(targetNamed, targetKey({ kind: "label", name: fragment }));
  if (label) return toPage(link, label.page, label.id);
  const advice = didYouMean(fragment, known.keys(), { always: true });
  site.warn(`The page "${page}" has no anchor "${fragment}".${advice}`, { rule: "broken-anchor" });
  return toPage(link, page, fragment);
}

/** Turns a link to a page or file of the site into an `xref` or `download`, and reports one that leads nowhere. */
export function resolveLink(link: Link, site: Resolving): Inline | undefined {
  if (isWebAddress(link.url) || link.url === "") return undefined;
  const [, encoded = "", query = "", fragment = ""] = /^([^?#]*)(\?[^#]*)?(?:#(.*))?$/s.exec(link.url) ?? [];
  const path = decodeUrl(encoded);
  if (!path) return query ? undefined : toAnchor(link, site.origin(link), decodeUrl(fragment), site);

  const meanings = meaningsOf(path, link, site).map((meaning) => meaning.replace(/\/$/, ""));
  for (const meaning of meanings) {
    const page = site.ask(pageNamed, meaning);
    if (page !== undefined) return toAnchor(link, page, decodeUrl(fragment), site);
  }
  const file = meanings.find((meaning) => site.exists(meaning));
  // A web page is left where it is, beside the files that it needs.
  if (file !== undefined && !/\.html?$/i.test(file))
    return { type: "download", file, children: link.children };

  const isAbsolute = path.startsWith("/");
  if (SOURCE_FILE.test(path) || !(isAbsolute || OUTPUT_FILE.test(path))) {
    const folder = posix.dirname(site.place?.file ?? site.pageName);
    const candidates = site
      .pages()
      .flatMap(({ file }) => (file ? posix.relative(`/${folder}`, `/${file}`) : []));
    site.warn(`There is no page or file "${path}".${didYouMean(path, candidates)}`, { rule: "broken-link" });
  }
  const detour = posix.relative(`/${posix.dirname(site.pageName)}`, `/${posix.dirname(site.origin(link))}`);
  if (detour && !isAbsolute) link.url = `${encodeURI(detour)}/${link.url}`;
  return undefined;
}

/** Gives an empty `xref` the title of what it points to. */
export function resolveXref(xref: NodeOf<"xref">, site: Resolving): Inline[] | undefined {
  if (site.ask(pageNamed, xref.page) !== xref.page) {
    site.warn(`There is no page "${xref.page}".`, { rule: "broken-reference" });
    return xref.children.length > 0 ? xref.children : [n.text(xref.page)];
  }
  if (xref.children.length > 0) return undefined;
  const title = xref.anchor === undefined ? undefined : site.ask(anchorsOf, xref.page).get(xref.anchor);
  xref.children = [{ ...n.text(title ?? site.page(xref.page)?.title ?? xref.page), position: xref.position }];
  return undefined;
}

export function resolveDownload({ file, children }: NodeOf<"download">, site: Resolving): Inline | undefined {
  return readAsset(file, "missing-file", site)
    ? undefined
    : n.span({ classes: ["broken-reference"] }, children);
}
