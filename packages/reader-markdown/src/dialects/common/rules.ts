// The shapes that many rules have.

import { type Inline, n } from "@shedu/doctree";
import type { BlockRule, InlineRule, LineAtHand, OwnBlock } from "../../dialect.js";
import { matchAt, type Source } from "../../source.js";

/** A rule for what a sticky pattern matches, whose meaning needs no more parsing. */
export const patternRule = (
  opening: string,
  pattern: RegExp,
  nodeOf: (found: RegExpExecArray) => Inline | undefined,
): InlineRule => ({
  opening,
  find({ text, start }) {
    const found = matchAt(pattern, text, start);
    const node = found && nodeOf(found);
    const end = start + (found?.[0].length ?? 0);
    return node ? { end, inner: { start, end }, read: () => node } : undefined;
  },
});

/** The page's contents, where a sticky pattern that starts with a bracket matches a line. */
export const contentsRule = (pattern: RegExp): BlockRule => ({
  starts: "[",
  open: ({ cursor }) => (cursor.match(pattern) ? { read: () => [n.directive("contents")] } : undefined),
});

/** A block that takes the lines as far as an offset. */
export function blockUntil(end: number, line: LineAtHand, read: OwnBlock["read"]): OwnBlock {
  if (end <= line.end) return { read };
  const { indent } = line.cursor;
  return {
    read,
    takes(cursor) {
      cursor.skipIndent(indent);
      return cursor.end >= end ? "last" : "more";
    },
  };
}

const BLANK_REST = /[^\S\n]*(?![^\n])/y;

/** Whether nothing but white space follows an offset on its line. */
export const endsLine = (offset: number, { text }: Source): boolean =>
  matchAt(BLANK_REST, text, offset) !== null;
