import type { Answer } from "@shedu/network";
import { type DefaultTreeAdapterTypes, parse } from "parse5";

const CHARSET = /charset\s*=\s*["']?([\w-]+)/i;

/** A page's text, in the encoding that its header or its start names. */
function textOf(body: Buffer, contentType = ""): string {
  const charset = (CHARSET.exec(contentType) ?? CHARSET.exec(body.toString("latin1", 0, 1024)))?.[1];
  try {
    return new TextDecoder(charset).decode(body);
  } catch {
    return body.toString();
  }
}

/** What a fragment may name on a page. Nothing, if it was not read or only sends a browser on to another. */
export function anchorsOf({ body, headers }: Answer): Set<string> | undefined {
  if (!body) return undefined;
  const anchors = new Set<string>();
  const pending: DefaultTreeAdapterTypes.Node[] = [parse(textOf(body, headers["content-type"]))];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const attributes = new Map("attrs" in node ? node.attrs.map(({ name, value }) => [name, value]) : []);
    const isRefresh = attributes.get("http-equiv")?.toLowerCase() === "refresh";
    if (isRefresh && /url\s*=/i.test(attributes.get("content") ?? "")) return undefined;
    for (const anchor of [attributes.get("id"), node.nodeName === "a" ? attributes.get("name") : undefined]) {
      // GitHub prefixes the anchors of the documents that it shows, and finds them by script.
      if (anchor) anchors.add(anchor).add(anchor.replace(/^user-content-/, ""));
    }
    if ("childNodes" in node) for (const child of node.childNodes) pending.push(child);
  }
  return anchors;
}
