// Finds the addresses in HTML and CSS that the builder did not write, and leaves all else as it was typed.
import { escapeHtml } from "./markup.js";

/** Comments and the bodies of scripts match too, so that what they hold is passed over. */
const TAG =
  /<!--.*?(?:-->|$)|(<(script|style)\b(?:"[^"]*"|'[^']*'|[^"'<>])*>)(.*?)(?=<\/\2|$)|<([a-z][\w-]*)\s(?:"[^"]*"|'[^']*'|[^"'<>])*>/gis;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;
const CSS_ADDRESS =
  /\/\*.*?(?:\*\/|$)|(\burl\(\s*|@import\s*)(?:"([^"]*)"|'([^']*)'|(?<=\(\s*)([^\s"')]+))|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/gis;

const ADDRESS_ATTRIBUTES: ReadonlyMap<string, RegExp> = new Map(
  Object.entries({
    data: /^object$/,
    href: /^(a|area|image|link|use)$/,
    poster: /^video$/,
    src: /^(audio|embed|iframe|img|input|script|source|track|video)$/,
    srcset: /^(img|source)$/,
    "xlink:href": /^(a|image|use)$/,
  }),
);

export interface Rewriter {
  /** `tag` is the element that holds the address. */
  address(url: string, tag: string): string;
  id?(id: string): string;
}

export const rewriteCss = (css: string, rewrite: (url: string) => string): string =>
  css.replace(CSS_ADDRESS, (typed, opening?: string, double?: string, single?: string, bare?: string) => {
    const url = double ?? single ?? bare;
    const rewritten = url && rewrite(url);
    return !url || rewritten === url ? typed : `${opening}"${rewritten}"`;
  });

function rewriteValue(value: string, name: string, tag: string, { address, id }: Rewriter): string {
  if (name === "id" || (name === "name" && tag === "a")) return id?.(value) ?? value;
  if (name === "style") return rewriteCss(value, (url) => address(url, "style"));
  if (!ADDRESS_ATTRIBUTES.get(name)?.test(tag)) return value;
  if (name !== "srcset" || /^\s*data:/.test(value)) return address(value, tag);
  return value.replace(/(?<=(?:^|,)\s*)[^\s,]+/g, (url) => address(url, tag));
}

const rewriteTag = (source: string, tag: string, rewriter: Rewriter): string =>
  source.replace(ATTRIBUTE, (typed, name: string, double?: string, single?: string, bare?: string) => {
    const value = (double ?? single ?? bare ?? "").replaceAll("&amp;", "&");
    const rewritten = rewriteValue(value, name.toLowerCase(), tag.toLowerCase(), rewriter);
    return rewritten === value
      ? typed
      : `${name}="${escapeHtml(rewritten).replace(/&amp;(?=#?\w+;)/g, "&")}"`;
  });

export const rewriteHtml = (html: string, rewriter: Rewriter): string =>
  html.replace(TAG, (source, opening?: string, holder?: string, body?: string, tag?: string) => {
    if (!opening || !holder) return tag ? rewriteTag(source, tag, rewriter) : source;
    const isCss = holder.toLowerCase() === "style";
    const content = isCss ? rewriteCss(body ?? "", (url) => rewriter.address(url, "style")) : body;
    return rewriteTag(opening, holder, rewriter) + content;
  });
