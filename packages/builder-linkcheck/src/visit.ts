import { STATUS_CODES } from "node:http";
import { type DefaultTreeAdapterTypes, parse } from "parse5";
import type { Client } from "./client.js";
import { matches, type Settings } from "./options.js";

/** What is at an address. `unsure` is a server that would not say. */
export interface Visit {
  verdict: "working" | "redirected" | "broken" | "unsure" | "ignored";
  detail?: string;
  /** The page's anchors, if they were asked for and it is HTML. */
  anchors?: Set<string>;
}

const MOST_REDIRECTS = 10;
/** Such a server wants a login, or takes the checker for a robot. The link may well work in a browser. */
const EVASIVE = new Set([401, 403, 429]);

function anchorsIn(html: string): Set<string> {
  const anchors = new Set<string>();
  const pending: DefaultTreeAdapterTypes.Node[] = [parse(html)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const { name, value } of "attrs" in node ? node.attrs : []) {
      // GitHub prefixes the anchors of the documents that it shows, and finds them by script.
      if (name === "id" || (name === "name" && node.nodeName === "a"))
        anchors.add(value).add(value.replace(/^user-content-/, ""));
    }
    if ("childNodes" in node) for (const child of node.childNodes) pending.push(child);
  }
  return anchors;
}

/** Follows an address, without its fragment, through its redirects. */
export async function visit(
  address: string,
  wantsAnchors: boolean,
  client: Client,
  { ignore }: Settings,
): Promise<Visit> {
  if (!URL.canParse(address)) return { verdict: "broken", detail: "it is not a valid URL" };
  let url = new URL(address);
  let hasMoved = false;
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const reply = await client.ask(url, wantsAnchors);
    if (reply.status === undefined) return { verdict: "broken", detail: reply.failure };
    const { status, location, html } = reply;
    if (status < 300)
      return {
        verdict: hasMoved ? "redirected" : "working",
        detail: hasMoved ? url.href : undefined,
        anchors: html === undefined ? undefined : anchorsIn(html),
      };
    if (status >= 400 || location === undefined) {
      return {
        verdict: EVASIVE.has(status) ? "unsure" : "broken",
        detail: `${status} ${STATUS_CODES[status] ?? ""}`.trim(),
      };
    }
    if (!URL.canParse(location, url.href))
      return { verdict: "broken", detail: `it redirects to "${location}", which is not a valid URL` };
    url = new URL(location, url);
    hasMoved ||= status === 301 || status === 308;
    if (!/^https?:$/.test(url.protocol) || matches(url.href, ignore))
      return { verdict: "ignored", detail: `it redirects to ${url.href}` };
  }
  return { verdict: "broken", detail: `it redirects more than ${MOST_REDIRECTS} times` };
}
