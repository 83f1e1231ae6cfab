import { once } from "node:events";
import type { ClientRequest, IncomingHttpHeaders, IncomingMessage } from "node:http";
import { pipeline, type Readable } from "node:stream";
import { createUnzip } from "node:zlib";
import { proxyFor } from "./proxy.js";
import { send } from "./send.js";

export interface Question {
  method?: string;
  headers?: Record<string, string>;
  /** Seconds for the whole of it. */
  timeout: number;
  /** How many bytes of the body to read at most, by what the answer's head says. */
  wants(status: number, headers: IncomingHttpHeaders): number;
}

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  /** Absent if it was not wanted, or is longer than was. */
  body?: Buffer;
}

const FAILURES = new Map([
  ["ENOTFOUND", "there is no such host"],
  ["ECONNREFUSED", "the connection was refused"],
  ["ECONNRESET", "the connection was cut"],
]);

/** Node's defaults turn down servers that browsers accept: those with long or untidy headers, and distant ones. */
const LENIENT = { maxHeaderSize: 2 ** 18, insecureHTTPParser: true, autoSelectFamilyAttemptTimeout: 2000 };

async function bodyOf(response: IncomingMessage, largest: number): Promise<Buffer | undefined> {
  const isPacked = /^(x-)?gzip$|^deflate$/i.test(response.headers["content-encoding"] ?? "");
  const stream: Readable = isPacked ? pipeline(response, createUnzip(), () => {}) : response;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > largest) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/**
 * Makes one request, and follows no redirect. A user and password in the URL are sent as its login. If there is no
 * answer, the error's message says why, in words for a user.
 */
export async function request(url: URL, { method, headers, timeout, wants }: Question): Promise<Answer> {
  const proxy = proxyFor(url, process.env);
  const signal = AbortSignal.timeout(Math.ceil(timeout * 1000));
  const allHeaders = { "accept-encoding": "gzip", ...headers };
  let outgoing: ClientRequest | undefined;
  try {
    outgoing = await send(url, proxy, { ...LENIENT, method, headers: allHeaders, signal });
    const [response] = (await once(outgoing, "response", { signal })) as [IncomingMessage];
    const answer = { status: response.statusCode ?? 0, headers: response.headers };
    const largest = wants(answer.status, answer.headers);
    return largest > 0 ? { ...answer, body: await bodyOf(response, largest) } : answer;
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const cause = signal.aborted
      ? `no answer came in ${timeout} s`
      : (FAILURES.get(code) ?? (message || code));
    throw new Error(proxy ? `${cause}, at the proxy ${proxy.host}` : cause);
  } finally {
    outgoing?.destroy();
  }
}
