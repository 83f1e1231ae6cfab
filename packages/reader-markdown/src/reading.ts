import type { Root } from "@shedu/doctree";
import { InputError, type Parsing } from "@shedu/engine";
import type { Values } from "./front-matter.js";
import type { Grammar } from "./scan/grammar.js";
import type { Source } from "./source.js";

/** Parses CommonMark and GFM. */
export type Parser = (text: string) => Root;

/** What the steps of reading one text share. */
export interface Reading {
  source: Source;
  context: Parsing;
  parse: Parser;
  frontMatter?: Values;
  /** The identifiers of the text's link definitions, and of its footnotes with their `^`. */
  references: Set<string>;
  /** Remark plugins will run, and may handle roles that Shedu does not know. */
  hasPlugins: boolean;
  grammar: Grammar;
  /** How many roles and blocks of the dialect hold the lines at hand. */
  depth: number;
}

export const NESTING_LIMIT = 100;

/** What is known of a text before its dialect is. */
export type Opened = Pick<Reading, "source" | "context">;

export function warn({ source, context }: Opened, offset: number, rule: string, message: string): void {
  context.warn(message, { rule, at: source.place(offset) });
}

export function nestedTooDeeply(source: Source, offset: number): InputError {
  return new InputError(`Markup is nested more than ${NESTING_LIMIT} levels deep.`, {
    rule: "limit",
    at: source.place(offset),
  });
}

/** For the markup within a role or block that starts at an offset. */
export function deeper(reading: Reading, offset: number): Reading {
  if (reading.depth >= NESTING_LIMIT) throw nestedTooDeeply(reading.source, offset);
  return { ...reading, depth: reading.depth + 1 };
}

/** Warns of a fault whose place the caller knows. */
export type Report = (message: string) => void;

/** Whether the page at hand has been found to be in another dialect than it is read in. */
export const foreignMarkup = (): { isFound: boolean } => ({ isFound: false });

/** A page gets one such warning, since one setting mends it all. */
export function warnOfForeignMarkup(reading: Reading, offset: number, message: string): undefined {
  const foreign = reading.context.state(foreignMarkup);
  if (!foreign.isFound) warn(reading, offset, "other-dialect", message);
  foreign.isFound = true;
}
