import { once } from "node:events";
import { type ClientRequest, request as http, type IncomingMessage } from "node:http";
import { request as https, type RequestOptions } from "node:https";
import { isIP, type Socket } from "node:net";
import { unescape as decode } from "node:querystring";
import { connect } from "node:tls";

const credentials = (header: string, { username, password }: URL): Record<string, string> =>
  username || password
    ? { [header]: `Basic ${Buffer.from(decode(`${username}:${password}`)).toString("base64")}` }
    : {};

/** Whose certificate to expect. Node would go by the `Host` header, which for a proxy names another. */
function identityOf({ hostname }: URL): { host: string; servername: string } {
  const host = hostname.replace(/^\[|\]$/g, "");
  return { host, servername: isIP(host) ? "" : host };
}

const open = (server: URL, options: RequestOptions): ClientRequest =>
  (server.protocol === "https:" ? https : http)(server.origin, { ...options, ...identityOf(server) })
    .on("error", () => {})
    .end();

async function tunnel(url: URL, proxy: URL, signal: AbortSignal | undefined): Promise<Socket> {
  const path = `${url.hostname}:${url.port || 443}`;
  const headers = { host: path, ...credentials("proxy-authorization", proxy) };
  const asked = open(proxy, { method: "CONNECT", path, headers, signal });
  const [{ statusCode = 0 }, socket] = (await once(asked, "connect")) as [IncomingMessage, Socket];
  if (statusCode < 300) return connect({ socket, ...identityOf(url) });
  socket.destroy();
  throw new Error(`a tunnel was refused with ${statusCode}`);
}

/** A proxy is handed a plain request whole, and asked for a tunnel for a secure one. */
export async function send(
  url: URL,
  proxy: URL | undefined,
  options: RequestOptions,
): Promise<ClientRequest> {
  const path = url.pathname + url.search;
  const headers = { host: url.host, ...options.headers, ...credentials("authorization", url) };
  if (!proxy) return open(url, { ...options, path, headers });
  if (url.protocol === "http:") {
    const login = credentials("proxy-authorization", proxy);
    return open(proxy, { ...options, path: url.origin + path, headers: { ...headers, ...login } });
  }
  const socket = await tunnel(url, proxy, options.signal);
  return open(url, { ...options, path, headers, createConnection: () => socket });
}
