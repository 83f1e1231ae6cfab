import { STATUS_CODES } from "node:http";
import { Trail } from "@shedu/network";
import { anchorsOf } from "./anchors.js";
import { asksToWait, type Client, type Reply, type Want } from "./client.js";
import { matches, type Settings } from "./options.js";

/** What is at an address. `unsure` is a server that would not say. */
export interface Visit {
  verdict: "working" | "redirected" | "broken" | "unsure" | "ignored";
  detail?: string;
  /** The page's anchors, if they were asked for and it is HTML. */
  anchors?: Set<string>;
}

/** Such a server wants a login, or takes the checker for a robot. The link may well work in a browser. */
const EVASIVE = new Set([401, 403, 999]);

/** A fault, and whether asking in another way would only annoy the server. */
function faultOf(reply: Reply): Visit & { isFinal?: boolean } {
  if (reply.status === undefined)
    return {
      verdict: reply.isUnasked ? "unsure" : "broken",
      detail: reply.failure,
      isFinal: reply.isUnasked,
    };
  const detail = `${reply.status} ${STATUS_CODES[reply.status] ?? ""}`.trim();
  const isFinal = asksToWait(reply);
  return { verdict: isFinal || EVASIVE.has(reply.status) ? "unsure" : "broken", detail, isFinal };
}

async function follow(
  start: URL,
  want: Want,
  client: Client,
  { ignore }: Settings,
): Promise<Visit & { isFinal?: boolean }> {
  const trail = new Trail(start);
  let hasMoved = false;
  let hasOwnFragment = false;
  for (;;) {
    const reply = await client.ask(trail, want);
    if (reply.status === undefined || reply.status >= 400) return faultOf(reply);
    try {
      if (!trail.follow(reply) && reply.status >= 300) return faultOf(reply);
    } catch (error) {
      return { verdict: "broken", detail: (error as Error).message };
    }
    const { href, protocol, hash } = trail.url;
    if (reply.status < 300) {
      const anchors = hasOwnFragment ? undefined : anchorsOf(reply);
      return hasMoved ? { verdict: "redirected", detail: href, anchors } : { verdict: "working", anchors };
    }
    hasMoved ||= reply.status === 301 || reply.status === 308;
    // In a browser, a redirect's fragment takes the place of the link's.
    hasOwnFragment ||= hash !== "";
    if (!/^https?:$/.test(protocol) || matches(href, ignore))
      return { verdict: "ignored", detail: `it redirects to ${href}` };
  }
}

/** Follows an address, without its fragment, through its redirects. Only a GET can show that it is dead. */
export async function visit(
  address: string,
  wantsAnchors: boolean,
  client: Client,
  settings: Settings,
): Promise<Visit> {
  if (!URL.canParse(address)) return { verdict: "broken", detail: "it is not a valid URL" };
  const url = new URL(address);
  if (wantsAnchors) return follow(url, "page", client, settings);
  const found = await follow(url, "HEAD", client, settings);
  const isDoubtful = (found.verdict === "broken" || found.verdict === "unsure") && !found.isFinal;
  return isDoubtful ? follow(url, "GET", client, settings) : found;
}
