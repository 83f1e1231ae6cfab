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
type GiveUp = () => never;

/** Milliseconds. Beyond this, the start of a process is the lesser cost. */
const PATIENCE = 100;
/** Node is slow to free old realms. */
const MOST_MEMORY = 192 * 2 ** 20;
const PRINTERS = "log info debug warn error table count group groupCollapsed groupEnd".split(" ");
/** These are JavaScript's own, but they can act after the last line. */
const UNSAFE = ["Atomics", "FinalizationRegistry", "WebAssembly"];

const newGlobals = (): Globals => vm.createContext(vm.constants.DONT_CONTEXTIFY) as Globals;

/** What an example finds in a process and not in a realm: globals, and members such as `Symbol.dispose`. */
function findLacking(): Array<[name: string, member?: string]> {
  const bare = newGlobals();
  return ["__shedu", ...Object.getOwnPropertyNames(globalThis)].flatMap((name): Array<[string, string?]> => {
    if (!Object.hasOwn(bare, name) || UNSAFE.includes(name)) return [[name]];
    const members = ["console", "globalThis"].includes(name)
      ? []
      : Object.getOwnPropertyNames(Reflect.get(globalThis, name) ?? {});
    return members.flatMap((member) => (member in Object(bare[name]) ? [] : [[name, member]]));
  });
}

/** Something that can be held and passed on. Any other use gives up, but to read what `members` has. */
function standIn(target: object, members: Record<string, unknown>, giveUp: GiveUp): object {
  const traps = Object.fromEntries(Object.getOwnPropertyNames(Reflect).map((trap) => [trap, giveUp]));
  const get = (_: object, key: string): unknown => (Object.hasOwn(members, key) ? members[key] : giveUp());
  // `inspect` looks past a proxy.
  return new Proxy(Object.assign(target, { [inspect.custom]: giveUp }), { ...traps, get });
}

function consoleOf(print: (text: string) => void, giveUp: GiveUp): object {
  const stdout = { write: print } as NodeJS.WritableStream;
  const real = new Console({ stdout, ignoreErrors: false, colorMode: false });
  const printer =
    (name: string) =>
    (...values: unknown[]): void => {
      try {
        Reflect.get(real, name)(...values);
      } catch {
        giveUp();
      }
    };
  return standIn({}, Object.fromEntries(PRINTERS.map((name) => [name, printer(name)])), giveUp);
}

/** Libraries test for Node's functions, and extend its classes, as they are imported. That alone needs no process. */
function globalOf(name: string, giveUp: GiveUp): object {
  if (typeof Reflect.get(globalThis, name) !== "function") giveUp();
  // Unlike a class, a plain function lets a proxy give another `prototype`.
  return standIn(Function(), { prototype: standIn({}, {}, giveUp) }, giveUp);
}

function newRealm(print: (text: string) => void, giveUp: GiveUp): vm.Context {
  const globals = newGlobals();
  const trap = (owner: unknown, key: string | symbol, get: () => unknown = giveUp): unknown => {
    const enumerable = Object.prototype.propertyIsEnumerable.call(globalThis, key) && owner === globals;
    return Object.defineProperty(owner, key, { get, set: giveUp, configurable: true, enumerable });
  };
  const made = new Map<string, object>([["global", globals]]);
  for (const [name, member] of LACKING) {
    if (member) trap(globals[name], member);
    else trap(globals, name, () => made.get(name) ?? made.set(name, globalOf(name, giveUp)).get(name));
  }
  // Node does not take all of another realm's errors for errors, and so prints them differently.
  trap(globals.Error?.prototype, inspect.custom);
  trap(globals, inspect.custom);
  trap(globals, Symbol.toStringTag);
  Object.assign(globals.Error ?? {}, { stackTraceLimit: Error.stackTraceLimit });
  return Object.assign(globals, { console: consoleOf(print, giveUp) });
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
  const context = newRealm(print, giveUp);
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
  send({ type: "exit", status: 0, isReusable: process.memoryUsage.rss() < MOST_MEMORY });
}
