import { setTimeout as pause } from "node:timers/promises";
import pLimit, { type LimitFunction } from "p-limit";
import type { Settings } from "./options.js";

/** What a server said, or why it said nothing. */
export type Reply =
  | { status: number; location?: string; retryAfter?: number; html?: string }
  | { failure: string; status?: undefined };

const LARGEST_PAGE = 16 * 2 ** 20;
const HEADERS = {
  "user-agent": "Mozilla/5.0 (compatible; Shedu linkcheck)",
  accept: "text/html,application/xhtml+xml;q=0.9,*/*;q=0.8",
};
const PASSING_FAULTS = new Set([408, 429, 500, 502, 503, 504]);

const FAILURES = new Map([
  ["ENOTFOUND", "there is no such host"],
  ["ECONNREFUSED", "the connection was refused"],
  ["ECONNRESET", "the connection was cut"],
  ["UND_ERR_SOCKET", "the connection was cut"],
]);

/** In seconds. The header is a number of them, or a date. */
function retryAfterOf(header: string | null): number | undefined {
  const seconds = /^\d+$/.test(header ?? "")
    ? Number(header)
    : (Date.parse(header ?? "") - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

/** Nothing, for a page too large to look for anchors in. */
async function textOf(body: AsyncIterable<Uint8Array>): Promise<string | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > LARGEST_PAGE) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

async function send(url: URL, method: string, wantsPage: boolean, timeout: number): Promise<Reply> {
  try {
    const { status, ok, headers, body } = await fetch(url, {
      method,
      headers: HEADERS,
      redirect: "manual",
      signal: AbortSignal.timeout(Math.ceil(timeout * 1000)),
    });
    const isPage = ok && wantsPage && /html/i.test(headers.get("content-type") ?? "");
    const html = body && isPage ? await textOf(body) : await body?.cancel();
    return {
      status,
      location: headers.get("location") ?? undefined,
      retryAfter: retryAfterOf(headers.get("retry-after")),
      html: html ?? undefined,
    };
  } catch (error) {
    const { name, message, cause } = error as Error & { cause?: Error & { code?: string } };
    if (name === "TimeoutError") return { failure: `no answer came in ${timeout} s` };
    return { failure: FAILURES.get(cause?.code ?? "") ?? (cause?.message || message) };
  }
}

/** Makes requests politely: a few at a time to each host, and none while it has asked for a pause. */
export class Client {
  readonly #settings: Settings;
  readonly #overall: LimitFunction;
  readonly #hosts = new Map<string, { limit: LimitFunction; quietUntil: number }>();

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#overall = pLimit(settings.concurrency);
  }

  /** One URL, with no redirect followed. It asks with HEAD unless it `wantsPage`, and with GET if that is refused. */
  async ask(url: URL, wantsPage: boolean): Promise<Reply> {
    const { retries, maxWait } = this.#settings;
    let method = wantsPage ? "GET" : "HEAD";
    for (let attempt = 0; ; ) {
      const reply = await this.#send(url, method, wantsPage);
      const { status, retryAfter } =
        reply.status === undefined ? { status: undefined, retryAfter: undefined } : reply;
      if (status !== undefined && status < 400) return reply;
      const isAskedToWait = status === 429 || (status === 503 && retryAfter !== undefined);
      if (method === "HEAD" && !isAskedToWait) method = "GET";
      else if (
        attempt++ >= retries ||
        (status !== undefined && !PASSING_FAULTS.has(status)) ||
        (retryAfter ?? 0) > maxWait
      )
        return reply;
      else await pause(isAskedToWait ? 0 : 250 * 2 ** attempt);
    }
  }

  #send(url: URL, method: string, wantsPage: boolean): Promise<Reply> {
    const { perHost, timeout, maxWait } = this.#settings;
    const host = this.#hosts.get(url.host) ?? { limit: pLimit(perHost), quietUntil: 0 };
    this.#hosts.set(url.host, host);
    return host.limit(async () => {
      while (Date.now() < host.quietUntil) await pause(host.quietUntil - Date.now());
      const reply = await this.#overall(() => send(url, method, wantsPage, timeout));
      const wait =
        reply.status === 429
          ? (reply.retryAfter ?? Math.min(2, maxWait))
          : reply.status === 503
            ? (reply.retryAfter ?? 0)
            : 0;
      if (wait <= maxWait) host.quietUntil = Math.max(host.quietUntil, Date.now() + wait * 1000);
      return reply;
    });
  }
}
