import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Context } from "@shedu/engine";
import { GuardedProcess, type Launch } from "./guarded-process.js";
import type { ProcessMessage } from "./protocol.js";

type Listener<Message> = (event: Buffer | Message | ProcessMessage) => void;

/** Each holds a process, and a site may start every example differently. */
const MOST_IDLE = 8;

function remove(path: string): boolean {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
    return true;
  } catch {
    return false;
  }
}

/** The workshops that one thread keeps until the build ends, the longest idle first. */
class Idle implements Disposable {
  readonly workshops = new Set<Workshop<never>>();
  isOpen = true;

  [Symbol.dispose](): void {
    this.isOpen = false;
    for (const workshop of this.workshops) void workshop.close();
  }
}

/**
 * A guarded process and its temporary folder. A process that ends a piece of work by saying `isReusable` has kept
 * nothing of it, and waits for the next user with the same key. Any other is killed with all its descendants.
 */
export class Workshop<Message extends { type: string }> {
  readonly scratch: string = realpathSync(mkdtempSync(join(tmpdir(), "shedu-example-")));
  readonly #key: string;
  readonly #idle: Idle;
  #listener: Listener<Message> | undefined;
  #process: GuardedProcess<Message> | undefined;
  /** The files that the process was started with. */
  #fixtures: string[] = [];
  #hasSpoken = false;
  #isReusable = false;
  /** It printed while it started, which a later user would not see. */
  #isNoisy = false;

  private constructor(key: string, idle: Idle) {
    this.#key = key;
    this.#idle = idle;
  }

  /** `key` holds all that decides how the process is started. */
  static take<Message extends { type: string }>(
    key: unknown,
    context: Context,
    listener: Listener<Message>,
  ): Workshop<Message> {
    const idle = context.load([], () => new Idle());
    const text = JSON.stringify(key);
    const kept = [...idle.workshops].find((workshop) => workshop.#key === text);
    if (kept) idle.workshops.delete(kept);
    const workshop = (kept as Workshop<Message> | undefined) ?? new Workshop<Message>(text, idle);
    workshop.#listener = listener;
    workshop.#process?.keepThreadAlive(true);
    return workshop;
  }

  /** Starts the process, unless it is running. `prepare` puts its scripts in the folder. */
  start(prepare: () => Omit<Launch, "scratch">): void {
    if (this.#process) return;
    this.#process = new GuardedProcess<Message>({ ...prepare(), scratch: this.scratch }, (event) =>
      this.#hear(event),
    );
    const entries = readdirSync(this.scratch, { withFileTypes: true });
    this.#fixtures = entries.flatMap((entry) => (entry.isFile() ? entry.name : []));
  }

  send(descriptor: number, value: unknown): void {
    this.#isReusable = false;
    this.#process?.send(descriptor, value);
  }

  /** Once this resolves, all that the work started has ended, and the files that it left are gone. */
  async release(): Promise<void> {
    const { isOpen, workshops } = this.#idle;
    this.#listener = undefined;
    if (!isOpen || !this.#isReusable || this.#isNoisy || !this.#tidy()) return this.close();
    this.#process?.keepThreadAlive(false);
    workshops.add(this as Workshop<never>);
    if (workshops.size > MOST_IDLE) await [...workshops][0]?.close();
  }

  async close(): Promise<void> {
    // An idle one is closed as the build ends, and Shedu may exit without waiting.
    if (this.#idle.workshops.delete(this as Workshop<never>)) remove(this.scratch);
    this.#process?.keepThreadAlive(true);
    await this.#process?.stop();
    remove(this.scratch);
  }

  #hear(event: Buffer | Message | ProcessMessage): void {
    if (Buffer.isBuffer(event)) this.#isNoisy ||= !this.#hasSpoken;
    else {
      this.#hasSpoken = true;
      if (event.type === "exit") this.#isReusable = "isReusable" in event && event.isReusable === true;
    }
    if (this.#listener) this.#listener(event);
    else if (this.#idle.workshops.has(this as Workshop<never>)) void this.close();
  }

  #tidy(): boolean {
    const names = existsSync(this.scratch) ? readdirSync(this.scratch) : [];
    return (
      this.#fixtures.every((name) => names.includes(name)) &&
      names.every((name) => this.#fixtures.includes(name) || remove(join(this.scratch, name)))
    );
  }
}
