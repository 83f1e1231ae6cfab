import { randomUUID } from "node:crypto";
import type { Json } from "@shedu/doctree";
import { type Context, InputError, type Report } from "@shedu/engine";
import type { Settings } from "../options.js";
import type { Failure, Parse, Reply, Results, Tree } from "./protocol.js";
import { greetingOf, sphinxOf } from "./sphinx.js";

/** The page for which a copy of the process is made. */
interface Opening {
  page: string;
  file: string;
}

const sentence = (text: string): string => text.replace(/(?<![.?!])$/, ".");

/** A failure as a message, and the line of the extension as a place beside it. */
export function explain(lead: string, { text, origin }: Failure): [message: string, report: Report] {
  const where = origin ? ` at ${origin.file}:${origin.line}` : "";
  return [sentence(`${lead}${where}: ${text}`), { rule: "sphinx-extension" }];
}

/**
 * All that one page says to its copy of Python. A use may rest on those before it, so each reply is cached under
 * the stamp of the one before; and when one is not in the cache, Python is first told all that it has missed.
 */
export class Conversation {
  readonly #settings: Settings;
  readonly #messages: object[];
  #stamp: string;
  #endTurn: (() => void) | undefined;
  #isOver = false;

  constructor(settings: Settings, opening: Opening, stamp: string) {
    this.#settings = settings;
    this.#messages = [opening];
    this.#stamp = stamp;
  }

  get hasBegun(): boolean {
    return this.#messages.length > 1;
  }

  /** Lets other pages have Python. Whatever is still asked after this waits for a turn of its own. */
  end(): void {
    this.#isOver = true;
    this.#endTurn?.();
    this.#endTurn = undefined;
  }

  /** Has Python do something, and reads with `parse` the markup that it hands back meanwhile. */
  async request<Type extends keyof Results>(
    request: { type: Type } & Record<string, unknown>,
    context: Context,
    { what, parse }: { what: string; parse?(asked: Parse): Promise<Tree[]> },
  ): Promise<Results[Type]> {
    const start = this.#messages.length;
    let reply = await this.#say(request, context);
    while (reply.type === "parse")
      reply = await this.#say({ type: "answer", nodes: (await parse?.(reply)) ?? [] }, context);
    if (reply.type === "done") {
      for (const warning of reply.warnings) context.warn(sentence(warning), { rule: "sphinx-extension" });
      return reply.result as Results[Type];
    }
    // If Python was lost, the next one must not be told what ended this one.
    if (!this.#isHeard(context)) this.#messages.length = start;
    throw new InputError(...explain(`${what} failed`, reply as Failure));
  }

  #isHeard(context: Context): boolean {
    return sphinxOf(this.#settings, context).partner?.conversation === this;
  }

  async #say(message: object, context: Context): Promise<Reply> {
    this.#messages.push(message);
    const { reply, stamp } = await context.cache([this.#stamp, message as Json], async () => {
      this.#endTurn ??= await sphinxOf(this.#settings, context).takeTurn();
      const reply = await this.#catchUp(context);
      if (this.#isOver) this.end();
      if (reply.type === "failure") context.alwaysRerun();
      return { reply, stamp: randomUUID() };
    });
    this.#stamp = stamp;
    return reply;
  }

  async #catchUp(context: Context): Promise<Reply> {
    const sphinx = sphinxOf(this.#settings, context);
    if (sphinx.partner && !this.#isHeard(context)) await (await sphinx.server()).ask({ type: "close" });
    const server = await sphinx.server();
    const partner = (this.#isHeard(context) && sphinx.partner) || { conversation: this, heard: 0 };
    sphinx.partner = partner;
    for (;;) {
      const reply = await server.ask(this.#messages[partner.heard++] ?? {}, context);
      if (reply.type === "closed" || !server.isAlive) sphinx.partner = undefined;
      if (reply.type === "closed")
        return { type: "failure", text: `Python ended with the status ${reply.status}` };
      if (!server.isAlive || partner.heard === this.#messages.length) return reply;
    }
  }
}

/** Asks for something that belongs to no page. */
export async function askOfSite<Type extends "assets" | "indices">(
  request: { type: Type; data?: string[] },
  settings: Settings,
  context: Context,
): Promise<Results[Type] | undefined> {
  const offer = context.mayExecute() ? await greetingOf(settings, context) : undefined;
  if (offer?.type !== "offer") return undefined;
  const { root } = context.settings;
  const conversation = new Conversation(
    settings,
    { page: root, file: context.absolutePath(root) },
    offer.stamp,
  );
  conversation.end();
  return conversation.request(request, context, { what: `Gathering the extensions' ${request.type}` });
}
