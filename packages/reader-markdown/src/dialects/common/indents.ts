import type { Block } from "@shedu/doctree";
import { parseBlocks } from "../../parse-blocks.js";
import type { Reading } from "../../reading.js";
import { clip } from "../../scan/inlines.js";
import type { Line, Source, Span } from "../../source.js";

export const indentOf = (line: Span, source: Source): number => source.trim(line).start - line.start;

/** Takes up to so many spaces and tabs from the start of each line. */
export const outdented = (lines: readonly Span[], margin: number, source: Source): Span[] =>
  lines.map((line) => ({ start: line.start + Math.min(margin, indentOf(line, source)), end: line.end }));

/** The least indent of those lines that have text. */
export const marginOf = (lines: readonly Span[], source: Source): number =>
  lines.reduce(
    (least, line) => (source.slice(line).trim() ? Math.min(least, indentOf(line, source)) : least),
    Number.POSITIVE_INFINITY,
  );

/** The parts of some lines that are within a span, less the indent that they share. */
export function linesWithin(lines: Line[], span: Span, source: Source): Span[] {
  const within = clip(lines, span).filter(({ start, end }) => start <= end);
  const margin = marginOf(
    within.filter((line) => line.start !== span.start),
    source,
  );
  return within.some((line) => source.slice(line).trim()) ? outdented(within, margin, source) : [];
}

/** Parses what some lines have within a span. */
export const blocksWithin = (lines: Line[], span: Span, reading: Reading): Block[] =>
  parseBlocks(linesWithin(lines, span, reading.source), reading);

/** Parses what some lines have after an offset, such as the end of an element. */
export const blocksAfter = (lines: Line[], start: number, reading: Reading): Block[] =>
  blocksWithin(lines, reading.source.trim({ start, end: Math.max(start, lines.at(-1)?.end ?? 0) }), reading);
