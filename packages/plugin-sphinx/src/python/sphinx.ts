import { randomUUID } from "node:crypto";
import { dirname } from "node:path";
import type { Context } from "@shedu/engine";
import { interpreterOf } from "@shedu/python";
import type { Settings } from "../options.js";
import type { Failure, Offer } from "./protocol.js";
import { Server, type Start } from "./server.js";

/** One thread's Sphinx, for one build. It is started when something is asked that no cache knows. */
export class Sphinx implements Disposable {
  /** The conversation that its copy of the process is having, and how many of its messages that has heard. */
  partner: { conversation: object; heard: number } | undefined;
  readonly #start: Start;
  #server: Server | undefined;
  #failed = false;
  #turn: Promise<void> = Promise.resolve();

  constructor(start: Start) {
    this.#start = start;
  }

  /** Pages may be read side by side, and take turns. Returns the function that ends this one. */
  async takeTurn(): Promise<() => void> {
    const before = this.#turn;
    let end = (): void => {};
    this.#turn = new Promise((resolve) => {
      end = resolve;
    });
    await before;
    return end;
  }

  /** One that has hung or crashed is started anew, but not one that could not start. */
  async server(): Promise<Server> {
    if (!this.#server || !(this.#server.isAlive || this.#failed)) {
      this.partner = undefined;
      this.#server = new Server(this.#start);
    }
    this.#failed = (await this.#server.greeting).type !== "offer";
    return this.#server;
  }

  [Symbol.dispose](): void {
    this.#server?.[Symbol.dispose]();
  }
}

export const confOf = ({ conf }: Settings, context: Context): string | undefined =>
  conf ?? (context.exists("conf.py") ? "conf.py" : undefined);

export function sphinxOf(settings: Settings, context: Context): Sphinx {
  const { extensions, timeout } = settings;
  const conf = confOf(settings, context);
  const start: Start = {
    python: interpreterOf(settings.python, context) ?? "",
    source: context.absolutePath("."),
    conf: conf === undefined ? null : dirname(context.absolutePath(conf)),
    extensions,
    tags: context.settings.tags,
    timeout,
  };
  return context.load([], () => new Sphinx(start));
}

/** `stamp` is new whenever the offer had to be asked for again, so that all that was cached after it is too. */
export type Greeting = (Offer & { stamp: string }) | Failure;

/** What the extensions have, or why that cannot be known. */
export async function greetingOf(settings: Settings, context: Context): Promise<Greeting> {
  const failure = (text: string): Failure => ({ type: "failure", text, isMissing: true });
  const python = settings.python ?? "python3";
  if (!interpreterOf(settings.python, context))
    return failure(
      `There is no "${python}". Install Python and Sphinx, or name the interpreter under "python" in sphinx()`,
    );
  return context.cache("offer", async (): Promise<Greeting> => {
    const server = await sphinxOf(settings, context).server();
    const reply = await server.greeting;
    server.recordStart(context);
    for (const name of ["PYTHONPATH", "PYTHONHOME", "PYENV_VERSION"]) context.environment(name);
    // What is missing may be installed with no change to any file that was read.
    if (reply.type !== "offer" || reply.failures.length > 0) context.alwaysRerun();
    if (reply.type === "offer") return { ...reply, stamp: randomUUID() };
    return reply.type === "failure"
      ? reply
      : failure(`Sphinx is not installed. Run "${python} -m pip install sphinx"`);
  });
}
