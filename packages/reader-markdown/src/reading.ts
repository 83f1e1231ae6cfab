import type { Root } from "@shedu/doctree";
import { InputError, type Parsing } from "@shedu/engine";
import type { Source } from "./source.js";

/** Parses CommonMark and GFM. */
export type Parser = (text: string) => Root;

/** What the steps of reading one text share. */
export interface Reading {
  source: Source;
  context: Parsing;
  parse: Parser;
  /** The identifiers of the text's link definitions, and of its footnotes with their `^`. */
  references: Set<string>;
  /** Remark plugins will run, and may handle roles that Shedu does not know. */
  hasPlugins: boolean;
  math: boolean | "double";
}

export const NESTING_LIMIT = 100;

export function warn({ source, context }: Reading, offset: number, rule: string, message: string): void {
  context.warn(message, { rule, at: source.place(offset) });
}

export function nestedTooDeeply(source: Source, offset: number): InputError {
  return new InputError(`Markup is nested more than ${NESTING_LIMIT} levels deep.`, {
    rule: "limit",
    at: source.place(offset),
  });
}
