import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";

const isLoopback = (name: string): boolean =>
  name === "localhost" ||
  name.endsWith(".localhost") ||
  name === "::1" ||
  (isIP(name) === 4 && name.startsWith("127."));

/**
 * Whether a request is from a page of the preview itself. Another site could otherwise read it, by a cross-origin
 * request or by pointing a name of its own at this address. `bound` is the host that the server listens on.
 */
export function isOwnRequest({ host, origin }: IncomingHttpHeaders, bound: string): boolean {
  const name = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/i
    .exec(host ?? "")
    ?.slice(1)
    .join("")
    .toLowerCase();
  if (!name || (origin !== undefined && origin.toLowerCase() !== `http://${host}`.toLowerCase()))
    return false;
  return isLoopback(name) || name === bound.toLowerCase() || (!isLoopback(bound) && isIP(name) !== 0);
}
