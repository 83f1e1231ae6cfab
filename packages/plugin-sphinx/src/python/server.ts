import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, sep } from "node:path";
import type { Context } from "@shedu/engine";
import { FIXED_VARIABLES, GuardedProcess, Inputs, Paths, REQUESTS, writePythonModules } from "@shedu/running";
import application from "../../assets/shedu_application.py";
import bridge from "../../assets/shedu_bridge.py";
import session from "../../assets/shedu_session.py";
import site from "../../assets/shedu_site.py";
import trees from "../../assets/shedu_trees.py";
import type { Failure, Reply } from "./protocol.js";

const SCRIPTS = { application, bridge, session, site, trees };

/** What it takes to start Sphinx. Paths are absolute. */
export interface Start {
  python: string;
  source: string;
  /** The folder of `conf.py`. */
  conf: string | null;
  extensions: readonly string[];
  tags: readonly string[];
  timeout: number;
}

const failure = (text: string): Failure => ({ type: "failure", text });

/** One Python with Sphinx in it. It answers one message at a time, until it ends or fails to. */
export class Server implements Disposable {
  /** What it said on starting, which is the offer if all went well. */
  readonly greeting: Promise<Reply>;
  isAlive = true;
  readonly #start: Start;
  readonly #scratch = realpathSync(mkdtempSync(join(tmpdir(), "shedu-sphinx-")));
  readonly #paths: Paths;
  readonly #process: GuardedProcess<{ type: "reply"; reply: Reply }>;
  readonly #startInputs: Inputs;
  #inputs: Inputs;
  #settle: (reply: Reply) => void = () => {};

  constructor(start: Start) {
    const scratch = this.#scratch;
    this.#start = start;
    this.#paths = new Paths(start.source, scratch);
    this.#startInputs = this.#inputs = new Inputs(start.source, scratch);
    writePythonModules(scratch, SCRIPTS);
    const launch = {
      command: [start.python, join(scratch, "shedu_bridge.py"), JSON.stringify({ ...start, scratch })],
      cwd: start.conf ?? start.source,
      env: { ...process.env, ...FIXED_VARIABLES },
      scratch,
    };
    this.#process = new GuardedProcess(launch, (event) => {
      if (Buffer.isBuffer(event)) return;
      if (event.type === "file" || event.type === "variable") this.#inputs.hear(event);
      else if (event.type === "libraries") this.#paths.libraries = event.folders;
      else if (event.type === "missing") this.#end("Python could not be started");
      else if (event.type === "exit") this.#end(`Python ended with the status ${event.status}`);
      else this.#settle(this.#withoutFolders(event.reply));
    });
    this.greeting = this.#reply();
  }

  /** Makes what was read while starting an input of a step. */
  recordStart(context: Context): void {
    this.#startInputs.record(context);
  }

  /** What Python reads before it replies is an input of the step. */
  async ask(message: object, context?: Context): Promise<Reply> {
    if (!this.isAlive) return failure("Python has ended");
    this.#inputs = new Inputs(this.#start.source, this.#scratch);
    this.#process.send(REQUESTS, message);
    const reply = await this.#reply();
    if (context) this.#inputs.record(context);
    return reply;
  }

  [Symbol.dispose](): void {
    this.#end("Python was stopped");
  }

  async #reply(): Promise<Reply> {
    const { timeout } = this.#start;
    const timer = setTimeout(
      () => this.#end(`It took more than ${timeout} s, which is the "timeout" of sphinx()`),
      timeout * 1000,
    );
    const reply = await new Promise<Reply>((resolve) => {
      this.#settle = resolve;
    });
    clearTimeout(timer);
    return reply;
  }

  #end(cause: string): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    this.#settle(failure(cause));
    void this.#process.stop().then(() => rmSync(this.#scratch, { recursive: true, force: true }));
  }

  /** A page is the same wherever it is built, so this machine's folders leave every text. */
  #withoutFolders(reply: Reply): Reply {
    const { source } = this.#start;
    return JSON.parse(JSON.stringify(reply), (key, value) => {
      if (typeof value !== "string" || !value.includes(sep)) return value;
      const hidden = this.#paths.hide(value);
      const isOwn = key === "file" && hidden !== value && !hidden.startsWith("…");
      return isOwn ? relative(source, value).replaceAll(sep, "/") : hidden;
    });
  }
}
