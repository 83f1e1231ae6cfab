import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { GuardedProcess } from "@shedu/running";
import script from "../../assets/shedu_conf.py";
import type { Request } from "../plan.js";
import type { Scope } from "../python/scope.js";
import { is, isKnown, nowOf, type Value } from "../python/values.js";

const SECONDS = 120;

/** The script wraps each dictionary, so that what is not data can be told from one. */
type Sent = string | number | boolean | null | Sent[] | { entries?: Array<[string, Sent]> };

function received(sent: Sent): Value {
  if (Array.isArray(sent)) return sent.map(received);
  if (typeof sent !== "object" || sent === null) return sent;
  return sent.entries
    ? new Map(sent.entries.map(([key, item]) => [key, received(item)]))
    : { kind: "unknown", text: "" };
}

type Answer = { type: "settings"; values: Record<string, Sent> } | { type: "failure"; text: string };

async function run(file: string): Promise<Record<string, Sent>> {
  const scratch = mkdtempSync(join(tmpdir(), "shedu-conf-"));
  writeFileSync(join(scratch, "shedu_conf.py"), script);
  const python = process.platform === "win32" ? "python" : "python3";
  const command = [python, "-B", join(scratch, "shedu_conf.py"), file];
  let end: (answer: Answer) => void = () => {};
  const ended = new Promise<Answer>((resolve) => {
    end = resolve;
  });
  const fail = (text: string): void => end({ type: "failure", text });
  const child = new GuardedProcess<Answer>(
    { command, cwd: dirname(file), env: process.env, scratch },
    (event) => {
      if (Buffer.isBuffer(event)) return;
      if (event.type === "settings" || event.type === "failure") end(event);
      else if (event.type === "missing") fail(`there is no ${python}`);
      else if (event.type === "exit") fail(`Python ended with the status ${event.status}`);
    },
  );
  const timer = setTimeout(fail, SECONDS * 1000, `it took more than ${SECONDS} seconds`);
  const answer = await ended;
  clearTimeout(timer);
  await child.stop();
  rmSync(scratch, { recursive: true, force: true });
  if (answer.type === "settings") return answer.values;
  throw new Error(`conf.py could not be run: ${answer.text}. Without --run, it is only read.`);
}

/** Runs `conf.py`, and takes from it what could not be told by reading. The rest stays, so that a version stays live. */
export async function completeByRunning({ file }: Request, scope: Scope): Promise<void> {
  const values = await run(file);
  for (const [name, sent] of Object.entries(values)) {
    const [value, read] = [received(sent), scope.variables.get(name)];
    if (
      read &&
      isKnown(read.value) &&
      read.doubts.length === 0 &&
      (!read.isGuess || nowOf(read.value) === value)
    )
      scope.variables.set(name, { ...read, isGuess: false });
    else scope.variables.set(name, { value, line: read?.line ?? 1, doubts: [], isFixed: read?.isGuess });
  }
  // What the file did not set stands in a branch that was not taken.
  for (const [name, { value }] of scope.variables)
    if (is("unknown", value) && !Object.hasOwn(values, name) && name !== "setup")
      scope.variables.delete(name);
  const effects = scope.effects.filter(({ text }) => !/^from |^exec$|^globals\(\)/.test(text));
  scope.effects.splice(0, Infinity, ...effects);
}
