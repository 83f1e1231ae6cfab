import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { messageOf, UsageFault } from "@shedu/engine/host";
import script from "../../browser/preview.ts?bundle";
import { partOf } from "./byte-range.js";
import { type Hosts, isOwnRequest } from "./guard.js";
import { EVENTS_PATH, type PreviewProblem, type PreviewState, SCRIPT_PATH } from "./protocol.js";
import { findFile } from "./static-files.js";

const DEFAULT_PORT = 8000;
const PORTS_TO_TRY = 100;
const NOT_FOUND = {
  type: "text/html; charset=utf-8",
  body: Buffer.from('<!doctype html><html lang="en"><title>Not found</title><p>There is no such page.'),
};

/** Serves an output folder, and adds to each page the script that keeps it up to date. The files stay as built. */
export class PreviewServer {
  readonly #output: string;
  readonly #host: string;
  readonly #hosts: Hosts;
  readonly #whenReady: (path: string) => Promise<void>;
  readonly #server: Server = createServer(async (request, response) => {
    await this.#whenReady(request.url?.slice(1) ?? "");
    this.#respond(request, response);
  });
  readonly #listeners = new Set<ServerResponse>();
  #state: PreviewState = { version: String(Date.now()), problems: [] };

  /** `whenReady` may hold back the answer for a path of the output. */
  constructor(output: string, hosts: Hosts, whenReady: (path: string) => Promise<void>) {
    this.#whenReady = whenReady;
    this.#output = output;
    this.#host = hosts.host;
    this.#hosts = hosts;
  }

  /** Returns the site's address. Without a port it takes the default, or the next that is free. */
  async listen(chosen: number | undefined): Promise<string> {
    for (let port = chosen ?? DEFAULT_PORT; ; port++) {
      try {
        await once(this.#server.listen(port, this.#host), "listening");
        const { address, port: bound } = this.#server.address() as AddressInfo;
        const name = address === "0.0.0.0" || address === "::" ? "localhost" : this.#host;
        return `http://${name.includes(":") ? `[${name}]` : name}:${bound}/`;
      } catch (error) {
        const isBusy = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
        if (isBusy && chosen === undefined && port < DEFAULT_PORT + PORTS_TO_TRY) continue;
        throw new UsageFault(
          isBusy
            ? `Port ${port} is in use. Choose another, or leave out --port.`
            : `Cannot listen on ${this.#host}: ${messageOf(error)}`,
        );
      }
    }
  }

  /** Tells every open page of a build. */
  announce(hasChanged: boolean, problems: PreviewProblem[]): void {
    const { version } = this.#state;
    this.#state = {
      version: hasChanged ? String(Math.max(Date.now(), Number(version) + 1)) : version,
      problems,
    };
    for (const listener of this.#listeners) this.#send(listener);
  }

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  #send(listener: ServerResponse): void {
    listener.write(`retry: 500\ndata: ${JSON.stringify(this.#state)}\n\n`);
  }

  #respond({ headers, method, url = "/" }: IncomingMessage, response: ServerResponse): void {
    const reply = (status: number, type: string, body: string | Buffer, more = {}): void => {
      response
        .writeHead(status, {
          ...more,
          "content-type": type,
          "content-length": Buffer.byteLength(body),
          "cache-control": "no-store",
          "x-content-type-options": "nosniff",
          "cross-origin-resource-policy": "same-origin",
        })
        .end(body);
    };
    const pathname = url.replace(/[?#].*/s, "");
    if (!isOwnRequest(headers, this.#hosts))
      reply(
        403,
        "text/plain",
        "The preview does not answer to this host or origin. See --host and --allowed-host.\n",
      );
    else if (method !== "GET" && method !== "HEAD")
      reply(405, "text/plain", "The preview only serves files.\n");
    else if (pathname === SCRIPT_PATH) reply(200, "text/javascript; charset=utf-8", script);
    else if (pathname === EVENTS_PATH) {
      response.writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-store" });
      this.#listeners.add(response.on("close", () => this.#listeners.delete(response)));
      this.#send(response);
    } else {
      const found = findFile(this.#output, pathname);
      const file = found ?? findFile(this.#output, "/404.html") ?? NOT_FOUND;
      if ("redirect" in file) response.writeHead(302, { location: file.redirect }).end();
      else if (!found || file.type.startsWith("text/html"))
        reply(found ? 200 : 404, file.type, this.#withScript(file.body));
      else {
        const part = partOf(file.body, headers.range);
        reply(part.status, file.type, part.body, part.headers);
      }
    }
  }

  #withScript(page: Buffer): Buffer {
    const tag = Buffer.from(`<script src="${SCRIPT_PATH}" data-version="${this.#state.version}"></script>`);
    const end = page.includes("</body>") ? page.lastIndexOf("</body>") : page.length;
    return Buffer.concat([page.subarray(0, end), tag, page.subarray(end)]);
  }
}
