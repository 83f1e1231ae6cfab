import { UNKNOWN } from "../data.js";
import type { Scope } from "./scope.js";

/** Thrown where a value is needed that only running the code would tell. */
class NotKnown extends Error {}

export function giveUp(): never {
  throw new NotKnown();
}

export const known = (value: unknown): unknown => (value === UNKNOWN ? giveUp() : value);

/** A value that cannot be worked out spoils only the variable, property or item that it is for. */
export function attempt(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    // A method may have been given what is not known.
    if (error instanceof Error) return UNKNOWN;
    throw error;
  }
}

/** The methods that may be called. None leads out of the values at hand. */
const METHODS: ReadonlyArray<[prototype: object, names: string]> = [
  [
    String.prototype,
    "concat endsWith includes replace replaceAll slice split startsWith substring toLowerCase toString toUpperCase trim charAt",
  ],
  [
    Array.prototype,
    "at concat every filter find flat flatMap forEach includes join map push reduce reverse slice some sort unshift",
  ],
  [Date.prototype, "getFullYear getUTCFullYear"],
];

export function memberOf(holder: unknown, key: string, scope: Scope): unknown {
  const object = Object(known(holder ?? giveUp()));
  if (typeof holder === "function") return giveUp();
  if (Object.hasOwn(object, key) || (object instanceof URL && /^(href|origin|pathname)$/.test(key)))
    return object[key];
  const isAllowed = METHODS.some(
    ([prototype, names]) => Object.getPrototypeOf(object) === prototype && names.split(" ").includes(key),
  );
  if (!isAllowed) return key in object ? giveUp() : undefined;
  return (...values: unknown[]) => {
    // A list that is built up item by item is not gone through each time.
    if (key !== "push") scope.weighed(holder);
    return scope.weighed(object[key](...scope.weighed(values)));
  };
}

export const OPERATORS: Record<string, ((left: never, right: never) => unknown) | undefined> = {
  "+": (left: string, right: string) => left + right,
  "-": (left: number, right: number) => left - right,
  "*": (left: number, right: number) => left * right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "===": (left, right) => left === right,
  "!==": (left, right) => left !== right,
};

export const UNARY_OPERATORS: Record<string, ((value: unknown) => unknown) | undefined> = {
  "!": (value) => !value,
  "+": Number,
  "-": (value) => -Number(value),
  typeof: (value) => typeof value,
  void: () => undefined,
};
