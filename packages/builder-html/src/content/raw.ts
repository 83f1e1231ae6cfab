import { posix } from "node:path";
import type { NodeOf } from "@shedu/doctree";
import { InputError } from "@shedu/engine";
import { isAbsoluteUrl } from "@shedu/writing";
import { escapeHtml, verbatim } from "../markup.js";
import { writeImage } from "./image.js";
import type { Handler, State } from "./state.js";

/** A tag that may hold a URL or an anchor. Comments and scripts match too, so that what they hold is passed over. */
const TAG = /<!--.*?(?:-->|$)|<script\b.*?(?:<\/script|$)|<([a-z][\w-]*)\s(?:"[^"]*"|'[^']*'|[^"'<>])*>/gis;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;
const URL_TAG = /^(a|img|source|video|audio)$/;
const URL_ATTRIBUTE = /^(href|src|srcset|poster)$/i;

/** The URL in the output of the page or image that a relative URL names among the sources, if it names one. */
function localUrl(url: string, tag: string, node: NodeOf<"raw">, state: State): string | undefined {
  const { output, links } = state;
  const [, path = "", id] = /^([^?#]*)[^#]*(?:#(.*))?/s.exec(url) ?? [];
  if (!path || path.startsWith("/")) return undefined;
  try {
    const file = posix.join(posix.dirname(node.position?.file ?? state.page), decodeURIComponent(path));
    if (tag !== "a") return writeImage(file, output.readBytes(file), state);
    const page = output.page(file.replace(/\.\w+$/, ""));
    return page?.file === file ? links.page(page.name, id && decodeURIComponent(id)) : undefined;
  } catch (error) {
    // It may be a path in the output, such as a static file's.
    if (error instanceof InputError || error instanceof URIError) return undefined;
    throw error;
  }
}

function withUrls(source: string, tag: string, node: NodeOf<"raw">, state: State): string {
  return source.replace(
    ATTRIBUTE,
    (attribute, name: string, double?: string, single?: string, bare?: string) => {
      const url = (double ?? single ?? bare ?? "").replaceAll("&amp;", "&");
      const isAnchor = /^id$/i.test(name) || (tag === "a" && /^name$/i.test(name));
      if (isAnchor && state.links.id(url) !== url) return `${name}="${escapeHtml(state.links.id(url))}"`;
      if (!URL_TAG.test(tag) || !URL_ATTRIBUTE.test(name) || isAbsoluteUrl(url)) return attribute;
      const rewrite = (one: string): string => localUrl(one, tag, node, state) ?? state.links.url(one);
      const rewritten = /srcset/i.test(name) ? url.replace(/(?<=(?:^|,)\s*)[^\s,]+/g, rewrite) : rewrite(url);
      return rewritten === url ? attribute : `${name}="${escapeHtml(rewritten)}"`;
    },
  );
}

/** Raw HTML passes as it is, but for its links to source files and its local images, which would lead nowhere. */
export const raw: Handler<"raw"> = (node, state) => {
  if (node.format !== "html") return [];
  return verbatim(
    node.value.replace(TAG, (source, tag?: string) =>
      tag ? withUrls(source, tag.toLowerCase(), node, state) : source,
    ),
  );
};
