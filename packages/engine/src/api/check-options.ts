import type { StandardSchemaV1 } from "@standard-schema/spec";
import { didYouMean } from "../diagnostics/did-you-mean.js";
import { InputError } from "./input-error.js";

/** The keys of an object schema, for the libraries that show them: valibot has `entries`, zod has `shape`. */
function entriesOf(schema: unknown): Record<string, unknown> | undefined {
  if (typeof schema !== "object" || schema === null) return undefined;
  const { entries, shape, wrapped } = schema as Record<string, Record<string, unknown> | undefined>;
  return entries ?? shape ?? entriesOf(wrapped);
}

function explain(schema: unknown, { message, path = [] }: StandardSchemaV1.Issue): string {
  const keys = path.map((segment) => String(typeof segment === "object" ? segment.key : segment));
  const last = keys.at(-1);
  if (last === undefined) return message;
  const siblings = entriesOf(keys.slice(0, -1).reduce((parent, key) => entriesOf(parent)?.[key], schema));
  if (siblings && !Object.hasOwn(siblings, last)) {
    return `unknown key "${keys.join(".")}".${didYouMean(last, Object.keys(siblings))}`;
  }
  return `${keys.join(".")}: ${message}`;
}

/**
 * Checks a plugin's options against a Standard Schema (zod, valibot…), and returns them with their defaults.
 * A fault stops the build as bad config, with `owner` named and a suggestion for a mistyped key.
 */
export function checkOptions<Value>(
  owner: string,
  schema: StandardSchemaV1<unknown, Value>,
  options: unknown,
): Value {
  const result = schema["~standard"].validate(options);
  if (result instanceof Promise) throw new TypeError(`The schema of ${owner} must not be asynchronous`);
  if (!result.issues) return result.value;
  throw new InputError(`${owner}: ${result.issues.map((issue) => explain(schema, issue)).join("; ")}`);
}
