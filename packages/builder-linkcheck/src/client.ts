import { setTimeout as pause } from "node:timers/promises";
import { type Answer, request, type Trail } from "@shedu/network";
import pLimit, { type LimitFunction } from "p-limit";
import type { Settings } from "./options.js";

/** What is asked for: a sign of life by either method, or the page itself. */
export type Want = "HEAD" | "GET" | "page";

/** What a server said, or why it said nothing. */
export type Reply = Answer | { failure: string; status?: undefined; isUnasked?: boolean };

interface Host {
  limit: LimitFunction;
  quietUntil: number;
  /** The seconds of a pause that it asked for, and that is too long to wait. */
  longPause?: number;
}

const LARGEST_PAGE = 16 * 2 ** 20;
const HEADERS = {
  "user-agent": "Mozilla/5.0 (compatible; Shedu linkcheck)",
  accept: "text/html,application/xhtml+xml;q=0.9,*/*;q=0.8",
  "accept-language": "*",
};
const PASSING_FAULTS = new Set([408, 429, 500, 502, 503, 504]);
/** Seconds to leave a host alone that has had too many requests, and does not say for how long. */
const USUAL_PAUSE = 2;

/** In seconds. The header is a number of them, or a date. */
function retryAfterOf({ headers: { "retry-after": header = "" } }: Answer): number | undefined {
  const seconds = /^\d+(\.\d+)?$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

export const asksToWait = (reply: Reply): reply is Answer & { status: 429 | 503 } =>
  reply.status === 429 || (reply.status === 503 && retryAfterOf(reply) !== undefined);

const send = (trail: Trail, want: Want, timeout: number): Promise<Reply> =>
  request(trail.url, {
    method: want === "HEAD" ? "HEAD" : "GET",
    headers: { ...HEADERS, ...trail.headers },
    timeout,
    wants: (status, headers) =>
      want === "page" && status < 300 && /html/i.test(headers["content-type"] ?? "") ? LARGEST_PAGE : 0,
  }).catch(({ message }: Error) => ({ failure: message }));

/** Makes requests politely: a few at a time to each host, and none while it has asked for a pause. */
export class Client {
  readonly #settings: Settings;
  readonly #overall: LimitFunction;
  readonly #hosts = new Map<string, Host>();

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#overall = pLimit(settings.concurrency);
  }

  /** Asks where a trail has got to, and again after a failure that may pass. For that of a HEAD, a GET will. */
  async ask(trail: Trail, want: Want): Promise<Reply> {
    const { retries, perHost, maxWait } = this.#settings;
    const host = this.#hosts.get(trail.url.host) ?? { limit: pLimit(perHost), quietUntil: 0 };
    this.#hosts.set(trail.url.host, host);
    // A link that has been told when to come back does so, whatever the host tells others.
    let isInvited = false;
    for (let attempt = 1; ; attempt++) {
      const reply: Reply = await host.limit(() => this.#send(trail, want, host, isInvited));
      isInvited = asksToWait(reply) && (retryAfterOf(reply) ?? 0) <= maxWait;
      if (attempt > retries || (host.longPause !== undefined && !isInvited)) return reply;
      if (isInvited) continue;
      if (want === "HEAD" || (reply.status !== undefined && !PASSING_FAULTS.has(reply.status))) return reply;
      await pause(250 * 2 ** attempt);
    }
  }

  async #send(trail: Trail, want: Want, host: Host, isInvited: boolean): Promise<Reply> {
    const { timeout, maxWait } = this.#settings;
    for (;;) {
      // The host may ask for a pause while this waits for its turn.
      const reply = await this.#overall(async (): Promise<Reply | undefined> => {
        if (host.longPause !== undefined && !isInvited)
          return { failure: `its host asked to be left alone for ${host.longPause} s`, isUnasked: true };
        if (Date.now() < host.quietUntil) return undefined;
        const answer = await send(trail, want, timeout);
        if (asksToWait(answer)) {
          const wait = retryAfterOf(answer) ?? Math.min(USUAL_PAUSE, maxWait);
          if (wait > maxWait) host.longPause = Math.ceil(wait);
          else host.quietUntil = Math.max(host.quietUntil, Date.now() + wait * 1000);
        }
        return answer;
      });
      if (reply) return reply;
      await pause(host.quietUntil - Date.now());
    }
  }
}
