import type { Answer } from "./request.js";

/** As many as browsers follow. */
const MOST_REDIRECTS = 20;

interface Cookie {
  pair: string;
  domain: string;
  /** Whether the hosts under its domain get it too. */
  isShared: boolean;
  path: string;
}

const isWithin = (host: string, domain: string): boolean => `.${host}`.endsWith(`.${domain}`);

/** The way from one address through its redirects, with the cookies that were set along it. */
export class Trail {
  #url: URL;
  #hops = 0;
  readonly #cookies = new Map<string, Cookie>();

  constructor(start: URL) {
    this.#url = start;
  }

  /** Where it has got to. */
  get url(): URL {
    return this.#url;
  }

  /** What to send there. */
  get headers(): Record<string, string> {
    const { hostname, pathname } = this.#url;
    const pairs = [...this.#cookies.values()]
      .filter(({ domain, isShared }) => (isShared ? isWithin(hostname, domain) : hostname === domain))
      .filter(({ path }) => `${pathname}/`.startsWith(path.replace(/\/?$/, "/")))
      .map(({ pair }) => pair);
    return pairs.length > 0 ? { cookie: pairs.join("; ") } : {};
  }

  /** Moves on if the answer is a redirect, and says whether it was. Throws for one that leads nowhere. */
  follow({ status, headers }: Answer): boolean {
    if (status < 300 || status >= 400 || headers.location === undefined) return false;
    for (const line of headers["set-cookie"] ?? []) this.#keep(line);
    // Headers arrive as Latin-1, and browsers take these bytes as they are.
    const location = headers.location.replace(
      /[\x80-\xff]/g,
      (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
    );
    if (!URL.canParse(location, this.#url.href))
      throw new Error(`it redirects to "${location}", which is not a valid URL`);
    if (++this.#hops > MOST_REDIRECTS) throw new Error(`it redirects more than ${MOST_REDIRECTS} times`);
    const next = new URL(location, this.#url);
    const { origin, username, password } = this.#url;
    if (next.origin === origin && !next.username) Object.assign(next, { username, password });
    this.#url = next;
    return true;
  }

  #keep(line: string): void {
    const { hostname, pathname } = this.#url;
    const [pair = "", ...attributes] = line.split(";").map((part) => part.trim());
    const attribute = (name: string): string | undefined =>
      attributes.findLast((one) => one.toLowerCase().startsWith(`${name}=`))?.slice(name.length + 1);
    const shared = attribute("domain")?.toLowerCase().replace(/^\./, "");
    const domain = shared || hostname;
    if (!isWithin(hostname, domain)) return;
    const path = attribute("path") ?? pathname.replace(/[^/]*$/, "");
    const key = `${domain} ${path} ${pair.split("=", 1)}`;
    const life = Number(attribute("max-age") ?? Date.parse(attribute("expires") ?? "") - Date.now());
    if (life <= 0) this.#cookies.delete(key);
    else this.#cookies.set(key, { pair, domain, isShared: Boolean(shared), path });
  }
}
