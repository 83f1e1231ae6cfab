import { isAbsolute, join } from "node:path";
import { percentFormat } from "./formatting.js";
import {
  Deferred,
  derive,
  is,
  isKnown,
  isList,
  isScalar,
  isTable,
  isText,
  joined,
  nowOf,
  textOf,
  truthOf,
  type Value,
} from "./values.js";

export function joinPaths(parts: ReadonlyArray<Value | undefined>): string | undefined {
  const texts = parts.map(textOf);
  if (!texts.every((text) => typeof text === "string")) return undefined;
  return join(...texts.slice(Math.max(0, texts.findLastIndex(isAbsolute))));
}

function sum(left: Value, right: Value): Value | undefined {
  if (isText(left) && isText(right)) return joined([left, right]);
  if (typeof left === "number" && typeof right === "number") return left + right;
  // What is known of a list is worth keeping.
  const [first, second] = [left, right].map((side) =>
    isList(side) ? side : isKnown(side) ? undefined : [side],
  );
  if (!first || !second || !(isList(left) || isList(right))) return undefined;
  return [...first, ...second];
}

function contains(whole: Value, part: Value): Value | undefined {
  if (is("imported", whole) && whole.name === "os.environ")
    return derive(false, [part], (name) => `${name} in process.env`, true);
  if (whole instanceof Deferred)
    return derive(contains(whole.now, part), [whole, part], (text, piece) => `${text}.includes(${piece})`);
  if (typeof whole === "string" && typeof part === "string") return whole.includes(part);
  if (!isScalar(part) || !isKnown(whole)) return undefined;
  return isList(whole) ? whole.includes(part) : isTable(whole) ? whole.has(String(part)) : undefined;
}

function equals(left: Value, right: Value): Value | undefined {
  if (isScalar(left) && isScalar(right)) return left === right;
  return derive(nowOf(left) === nowOf(right), [left, right], (one, other) => `${one} === ${other}`, true);
}

export function not(value: Value | undefined): Value | undefined {
  if (value instanceof Deferred) return derive(!truthOf(value), [value], (operand) => `!${operand}`);
  const truth = value === undefined ? undefined : truthOf(value);
  return truth === undefined ? undefined : !truth;
}

function logical(sign: "&&" | "||", left: Value, right: Value): Value | undefined {
  const truth = truthOf(left);
  if (truth === undefined) return undefined;
  const now = truth === (sign === "&&") ? right : left;
  if (!(left instanceof Deferred)) return now;
  return derive(nowOf(now), [left, right], (one, other) => `${one} ${sign} ${other}`, true);
}

/** `yes if test else no` */
export function either(test: Value, yes: Value, no: Value): Value | undefined {
  const truth = truthOf(test);
  if (truth === undefined) return undefined;
  const now = truth ? yes : no;
  if (!(test instanceof Deferred)) return now;
  return derive(nowOf(now), [test, yes, no], (when, one, other) => `${when} ? ${one} : ${other}`, true);
}

export const BINARY: Readonly<Record<string, (left: Value, right: Value) => Value | undefined>> = {
  "+": sum,
  "*": (left, right) => (typeof left === "number" && typeof right === "number" ? left * right : undefined),
  "%": (left, right) => (typeof left === "string" ? percentFormat(left, right) : undefined),
  "/": (left, right) => {
    const path = is("path", left) ? joinPaths([left, right]) : undefined;
    return path === undefined ? undefined : { kind: "path", path };
  },
  "|": (left, right) => {
    if (typeof left === "number" && typeof right === "number") return left | right;
    return isTable(left) && isTable(right) ? new Map([...left, ...right]) : sum(left, right);
  },
  in: (left, right) => contains(right, left),
  "not in": (left, right) => not(contains(right, left)),
  "==": equals,
  is: equals,
  "!=": (left, right) => not(equals(left, right)),
  "is not": (left, right) => not(equals(left, right)),
  and: (left, right) => logical("&&", left, right),
  or: (left, right) => logical("||", left, right),
};

export function itemOf(whole: Value, key: Value): Value | undefined {
  if (isTable(whole)) return isScalar(key) ? whole.get(String(key)) : undefined;
  if (typeof key !== "number") return undefined;
  if (whole instanceof Deferred)
    return derive(itemOf(whole.now, key), [whole], (list) =>
      key < 0 ? `${list}.at(${key})` : `${list}[${key}]`,
    );
  return isList(whole) || typeof whole === "string" ? whole.at(key) : undefined;
}

export function sliceOf(whole: Value, start = 0, stop?: number): Value | undefined {
  const bounds = stop === undefined ? start : `${start}, ${stop}`;
  if (whole instanceof Deferred)
    return derive(sliceOf(whole.now, start, stop), [whole], (list) => `${list}.slice(${bounds})`);
  return isList(whole) || typeof whole === "string" ? whole.slice(start, stop) : undefined;
}
