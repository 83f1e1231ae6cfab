import type { StatementOf } from "@shedu/python";
import { Code } from "../plan.js";
import { inTemplate } from "../write-config.js";

export type Scalar = string | number | boolean | null;

/** Tuples and sets are lists. Nothing is changed in place, so a branch needs only a copy of the names. */
export type Value = Scalar | readonly Value[] | Table | Deferred | Opaque;
export type Table = ReadonlyMap<string, Value>;

export type Opaque =
  /** Only running the file would tell. `text` is the expression. */
  | { kind: "unknown"; text: string }
  /** A module or something in one, by its full name. */
  | { kind: "imported"; name: string }
  | { kind: "path" | "file"; path: string }
  | { kind: "function"; statement: StatementOf<"function"> }
  | { kind: "today" }
  | { kind: "distribution"; version: Value };

/** What is known at each build and not before, such as the version: code for the config, and its value `now`. */
export class Deferred extends Code {
  readonly now: Value;
  /** The code, fit to stand beside any operator. */
  readonly operand: string;

  constructor(text: string, now: Value, needs: readonly string[], isCompound = false) {
    super(text, needs);
    this.now = now;
    this.operand = isCompound ? `(${text})` : text;
  }
}

export type Text = string | Deferred;

export const isList = (value: unknown): value is readonly Value[] => Array.isArray(value);
export const isTable = (value: unknown): value is Table => value instanceof Map;
export const isScalar = (value: unknown): value is Scalar =>
  value === null || ["string", "number", "boolean"].includes(typeof value);
export const isText = (value: unknown): value is Text =>
  typeof (value instanceof Deferred ? value.now : value) === "string";

export const is = <Kind extends Opaque["kind"]>(
  kind: Kind,
  value: Value | undefined,
): value is Opaque & { kind: Kind } =>
  typeof value === "object" && value !== null && "kind" in value && value.kind === kind;

export const nowOf = (value: Value): Value => (value instanceof Deferred ? value.now : value);

/** Whether all of it is data. */
export function isKnown(value: Value): boolean {
  if (isList(value) || isTable(value)) return [...value.values()].every(isKnown);
  return isScalar(value) || value instanceof Deferred || is("path", value);
}

export function truthOf(value: Value): boolean | undefined {
  if (value instanceof Deferred) return truthOf(value.now);
  if (isList(value) || isTable(value)) return [...value.values()].length > 0;
  return isScalar(value) ? Boolean(value) : is("path", value) || undefined;
}

/** Longer code would be no config to read. */
const LONGEST_CODE = 2000;

/** A value that a build works out from others, if they can all be written as code. */
export function derive(
  now: Value | undefined,
  from: readonly Value[],
  write: (...operands: string[]) => string,
  isCompound = false,
): Deferred | undefined {
  if (now === undefined || !from.every((value) => isScalar(value) || value instanceof Deferred))
    return undefined;
  const text = write(
    ...from.map((value) =>
      value instanceof Deferred ? value.operand : `${JSON.stringify(value ?? undefined)}`,
    ),
  );
  const needs = from.flatMap((value) => (value instanceof Deferred ? value.needs : []));
  return text.length > LONGEST_CODE ? undefined : new Deferred(text, now, needs, isCompound);
}

/** What `str` gives. */
export function textOf(value: Value | undefined): Text | undefined {
  if (value instanceof Deferred)
    return typeof value.now === "number" || isText(value) ? joined([value]) : undefined;
  if (is("path", value)) return value.path;
  if (typeof value === "boolean" || value === null) return value === null ? "None" : value ? "True" : "False";
  return isScalar(value) ? String(value) : undefined;
}

/** Pieces of text, end to end. */
export function joined(parts: readonly Text[]): Text {
  const now = parts.map(nowOf).join("");
  const deferred = parts.filter((part) => part instanceof Deferred);
  if (deferred.length === 0) return now;
  if (parts.length === 1 && isText(deferred[0])) return deferred[0];
  const pieces = parts.map((part) => {
    if (typeof part === "string") return inTemplate(part);
    return /^`[^`]*`$/.test(part.text) ? part.text.slice(1, -1) : `\${${part.text}}`;
  });
  return new Deferred(
    `\`${pieces.join("")}\``,
    now,
    deferred.flatMap(({ needs }) => needs),
  );
}

/** The same, for pieces that may not be known. */
export function concatenated(parts: ReadonlyArray<Value | undefined>): Text | undefined {
  const texts = parts.map(textOf);
  return texts.every((text) => text !== undefined) ? joined(texts) : undefined;
}
