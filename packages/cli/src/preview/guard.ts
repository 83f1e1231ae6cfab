import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";

/** The address that a preview listens on, and the other names that it answers to. */
export interface Hosts {
  host: string;
  /** A name that starts with a dot stands for its subdomains too. */
  allowedHost?: readonly string[];
}

const isLoopback = (name: string): boolean =>
  name === "localhost" ||
  name.endsWith(".localhost") ||
  name === "::1" ||
  (isIP(name) === 4 && name.startsWith("127."));

const covers = (allowed: string, name: string): boolean =>
  allowed.startsWith(".") ? `.${name}`.endsWith(allowed) : name === allowed;

/**
 * Whether a request is from a page of the preview itself. Another site could otherwise read it, by a cross-origin
 * request or by pointing a name of its own at this address.
 */
export function isOwnRequest(
  { host, origin }: IncomingHttpHeaders,
  { host: bound, allowedHost = [] }: Hosts,
): boolean {
  const name = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/i
    .exec(host ?? "")
    ?.slice(1)
    .join("")
    .toLowerCase();
  if (!name) return false;
  const isAllowed = allowedHost.some((allowed) => covers(allowed.toLowerCase(), name));
  // An allowed name is usually a proxy's, which may speak HTTPS.
  const origins = [`http://${host}`, ...(isAllowed ? [`https://${host}`] : [])];
  if (origin !== undefined && !origins.some((own) => own.toLowerCase() === origin.toLowerCase()))
    return false;
  return (
    isAllowed || isLoopback(name) || name === bound.toLowerCase() || (!isLoopback(bound) && isIP(name) !== 0)
  );
}
