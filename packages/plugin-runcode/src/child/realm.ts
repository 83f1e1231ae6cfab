// The process that tries examples in a realm: a new set of JavaScript's own globals, with a console and no more.
// Code there can do nothing but print. So one that wants more is simply dropped, and run in a process instead.
import { Console } from "node:console";
import { setImmediate } from "node:timers/promises";
import { inspect } from "node:util";
import vm from "node:vm";
import { REQUESTS } from "@shedu/running/child";
import type { RealmRequest } from "../protocol.js";
import { receive, send } from "./channel.js";
import { trimStacks } from "./errors.js";

type Globals = Record<string, Record<string, unknown>>;

/** Milliseconds. Beyond this, the start of a process is the lesser cost. */
const PATIENCE = 100;
const PRINTERS = new Set("log info debug warn error table count group groupCollapsed groupEnd".split(" "));
/** These are JavaScript's own, but they can act after the last line, or show what else there is. */
const UNSAFE = ["Atomics", "FinalizationRegistry", "WebAssembly", "globalThis"];

const newGlobals = (): Globals => vm.createContext(vm.constants.DONT_CONTEXTIFY) as Globals;

/** What an example finds in a process and not in a realm: globals, and members such as `Symbol.dispose`. */
function findLacking(): Array<[name: string, member?: string]> {
  const bare = newGlobals();
  return ["__shedu", ...Object.getOwnPropertyNames(globalThis)].flatMap((name): Array<[string, string?]> => {
    if (!Object.hasOwn(bare, name) || UNSAFE.includes(name)) return [[name]];
    const members = name === "console" ? [] : Object.getOwnPropertyNames(Reflect.get(globalThis, name) ?? {});
    return members.flatMap((member) => (member in Object(bare[name]) ? [] : [[name, member]]));
  });
}

function consoleOf(print: (text: string) => void, giveUp: () => never): object {
  const stdout = { write: print } as NodeJS.WritableStream;
  const real = new Console({ stdout, ignoreErrors: false, colorMode: false });
  const get = (_: object, name: string | symbol): unknown =>
    PRINTERS.has(String(name))
      ? (...values: unknown[]): void => {
          try {
            Reflect.get(real, name)(...values);
          } catch {
            giveUp();
          }
        }
      : giveUp();
  const traps = Object.fromEntries(Object.getOwnPropertyNames(Reflect).map((trap) => [trap, giveUp]));
  return new Proxy({ [inspect.custom]: giveUp }, { ...traps, get });
}

/** What the program printed, if it ran to its end with what a realm has. */
async function attempt({ modules, outputLimit }: RealmRequest): Promise<string | undefined> {
  let [output, hasGivenUp] = ["", false];
  const giveUp = (): never => {
    hasGivenUp = true;
    throw undefined;
  };
  const print = (text: string): void => {
    output += text;
    if (output.length > outputLimit) giveUp();
  };
  const context = newGlobals();
  const trap = (owner: unknown, key: string | symbol): unknown =>
    Object.defineProperty(owner, key, { get: giveUp, set: giveUp, configurable: false });
  for (const [name, member] of LACKING) trap(member ? context[name] : context, member ?? name);
  // Node does not take all of another realm's errors for errors, and so prints them differently.
  trap(context.Error?.prototype, inspect.custom);
  Object.assign(context, { console: consoleOf(print, giveUp) });
  Object.assign(context.Error ?? {}, { stackTraceLimit: Error.stackTraceLimit });

  const onRejection = (): void => {
    hasGivenUp = true;
  };
  process.on("unhandledRejection", onRejection);
  let hasEnded = false;
  try {
    const options = { context, initializeImportMeta: giveUp, importModuleDynamically: giveUp };
    const made = modules.map(({ code }) => new vm.SourceTextModule(code, options));
    const example = made.at(-1);
    await example?.link((specifier, from) => {
      const [, index = -1] = modules[made.indexOf(from)]?.links.find(([name]) => name === specifier) ?? [];
      return made[index] ?? giveUp();
    });
    void example?.evaluate({ timeout: PATIENCE }).then(() => {
      hasEnded = true;
    });
  } catch {
    hasGivenUp = true;
  }
  // A realm has no timers, so all its promises are settled by then.
  await setImmediate();
  process.off("unhandledRejection", onRejection);
  return hasEnded && !hasGivenUp ? output : undefined;
}

// `Error.prepareStackTrace` is then among what is lacking, so an example that looks at a stack is dropped.
trimStacks();
const LACKING = findLacking();
// An object that prints itself is handed `inspect`.
Object.freeze(inspect.defaultOptions);
for (let request = receive<RealmRequest>(REQUESTS); request; request = receive(REQUESTS)) {
  send({ type: "tried", output: await attempt(request) });
  send({ type: "exit", status: 0, isReusable: true });
}
