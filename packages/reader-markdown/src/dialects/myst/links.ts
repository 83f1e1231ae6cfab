import { type Inline, type NodeOf, n } from "@shedu/doctree";
import type { Reading } from "../../reading.js";
import { spanOf } from "../../source.js";
import type { MystOptions } from "./options.js";

type Link = NodeOf<"link">;

/** Any other word before a colon may be part of a label, as in `fig:lid`. */
const WEB_ADDRESS = /^(?:(?:[a-z][a-z\d+.-]*:)?\/\/|(?:mailto|tel|data):)/i;
const PARTS =
  /^(?<scheme>[a-z][a-z\d+.-]*):(?:\/\/(?<netloc>[^/?#]*))?(?<path>[^?#]*)(?:\?(?<query>[^#]*))?(?:#(?<fragment>.*))?$/is;

/** Follows a scheme's templates, such as `https://doi.org/{{path}}`. */
function withTemplates(
  link: Link,
  templates: { url?: string; title?: string; classes?: string[] },
  hasText: boolean,
): Link {
  const parts = new Map(Object.entries({ uri: link.url, ...PARTS.exec(link.url)?.groups }));
  const fill = (template: string): string =>
    template.replace(/\{\{\s*(\w+)\s*\}\}/g, (_, name: string) => parts.get(name) ?? "");
  const { url, title, classes } = templates;
  return {
    ...link,
    url: url === undefined ? link.url : fill(url),
    children: title === undefined || hasText ? link.children : [n.text(fill(title))],
    ...(classes && { classes: [...(link.classes ?? []), ...classes] }),
  };
}

function download({ url, children, position }: Link, hasText: boolean): Inline {
  const path = url.slice("path:".length);
  const call = n.role("download", path, hasText ? { to: path } : {});
  return { ...call, ...(hasText && { children }), position };
}

/** In MyST a link's address may be a page, a file, or the name of a label or object, here or in an inventory. */
export function readLink(
  link: Link,
  { urlSchemes = [], allLinksExternal }: MystOptions,
  { source }: Reading,
): Inline {
  if (allLinksExternal || link.classes?.includes("external")) return { ...link, address: "literal" };
  const isInAngles = source.text[spanOf(link).start] === "<";
  const hasText = !isInAngles && link.children.length > 0;
  const scheme = PARTS.exec(link.url)?.groups?.scheme ?? "";
  const schemes = new Map(
    Array.isArray(urlSchemes) ? urlSchemes.map((name) => [name, null]) : Object.entries(urlSchemes),
  );
  const templates = schemes.get(scheme);
  if (templates)
    return withTemplates(link, typeof templates === "string" ? { url: templates } : templates, hasText);
  if (scheme === "path") return download(link, hasText);
  const isOwnScheme = scheme === "project" || scheme === "inv";
  if (!isOwnScheme && (isInAngles || schemes.has(scheme) || WEB_ADDRESS.test(link.url))) return link;
  return {
    ...link,
    url: link.url.replace(/^project:/, ""),
    address: "path-or-name",
    children: hasText ? link.children : [],
  };
}
