import { type ChildProcess, execFile, spawn } from "node:child_process";
import { randomInt } from "node:crypto";
import { writeFileSync } from "node:fs";
import type { Socket } from "node:net";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import guard from "../assets/guard.sh";
import type { ProcessMessage } from "./protocol.js";
import { splitMessages } from "./split-messages.js";

export interface Launch {
  command: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** A temporary folder, which is deleted if Shedu dies first. */
  scratch: string;
}

const LIFELINE = 5;
const KILLED = 137;
const IS_WINDOWS = process.platform === "win32";

function start({ command, cwd, env, scratch }: Launch): ChildProcess {
  const stdio = ["ignore" as const, ...Array<"pipe">(LIFELINE).fill("pipe")];
  const [program = "", ...parameters] = command;
  if (IS_WINDOWS) return spawn(program, parameters, { cwd, env, stdio, windowsHide: true });
  const script = join(scratch, "guard.sh");
  writeFileSync(script, guard);
  const mark = String(2 * randomInt(2 ** 39, 2 ** 40));
  return spawn("/bin/sh", [script, mark, scratch, ...command], { cwd, env, stdio, detached: true });
}

/** A process with closed input, which takes all its descendants with it when it is stopped or Shedu ends. */
export class GuardedProcess<Message extends { type: string }> {
  readonly #child: ChildProcess;
  readonly #closed: Promise<unknown>;

  /** The listener gets the output and the messages in it, in order. */
  constructor(launch: Launch, listener: (event: Buffer | Message | ProcessMessage) => void) {
    const child = start(launch);
    this.#child = child;
    for (const stream of child.stdio) stream?.on("error", () => {});
    child.stdout?.on("data", splitMessages<Message>(listener));
    child.stderr?.on("data", listener);
    child.on("error", () => listener({ type: "missing" }));
    // A guard gives the true status before this, unless the example has killed it too.
    if (IS_WINDOWS) child.on("close", (status) => listener({ type: "exit", status: status ?? KILLED }));
    else child.stdout?.on("end", () => listener({ type: "exit", status: KILLED }));
    this.#closed = new Promise((resolve) => {
      child.on("error", resolve);
      this.#stream(LIFELINE)?.on("close", resolve).resume();
    });
  }

  send(descriptor: number, value: unknown): void {
    this.#stream(descriptor)?.write(`${JSON.stringify(value)}\n`);
  }

  /** A process that is idle should not. */
  keepThreadAlive(isWanted: boolean): void {
    for (const handle of [this.#child, ...(this.#child.stdio as Array<Socket | null>)])
      handle?.[isWanted ? "ref" : "unref"]();
  }

  /** Resolves once the whole tree has been killed. */
  async stop(): Promise<void> {
    const child = this.#child;
    if (!IS_WINDOWS) {
      this.#stream(LIFELINE)?.write("\n");
      await this.#closed;
    } else if (child.pid && child.exitCode === null) {
      await new Promise((resolve) => execFile("taskkill", ["/pid", String(child.pid), "/t", "/f"], resolve));
    }
    for (const stream of child.stdio) stream?.destroy();
  }

  #stream(descriptor: number): Duplex | undefined {
    return this.#child.stdio.at(descriptor) as Duplex | undefined;
  }
}
