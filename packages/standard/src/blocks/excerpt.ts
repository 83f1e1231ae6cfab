import { InputError, option, type Page } from "@shedu/engine";
import { type LineRanges, lineRanges, linesIn } from "./line-ranges.js";

export const dedent = option.custom(
  "no value, or a number of spaces",
  (text) =>
    text === "" || text === "true" ? Number.MAX_SAFE_INTEGER : /^\d+$/.test(text) ? Number(text) : undefined,
  "Removes this much indentation, or all that the lines share.",
);

/** The options that pick a part of a file. Markers apply first, and `lines` counts within what they leave. */
export const excerptOptions = {
  "start-after": option.string("Starts after the first line that holds this text."),
  "start-at": option.string("Starts at the first line that holds this text."),
  "end-before": option.string("Ends before the next line that holds this text."),
  "end-at": option.string("Ends at the next line that holds this text."),
  lines: lineRanges("Takes only these lines: `1,3-5,8-`."),
  dedent,
  "tab-width": option.integer("Turns tabs into spaces, with stops this far apart.", { min: 1, max: 32 }),
  encoding: option.encoding("The file's encoding, if it is not detected."),
};

interface ExcerptOptions {
  "start-after"?: string;
  "start-at"?: string;
  "end-before"?: string;
  "end-at"?: string;
  lines?: LineRanges;
  dedent?: number;
  "tab-width"?: number;
  encoding?: string;
}

/** Part of a file, and where it starts there. */
export interface Excerpt {
  text: string;
  line: number;
  column: number;
}

/** Removes up to `most` of the indentation that all lines share, and says how much that was. */
export function dedentLines(lines: string[], most: number): { lines: string[]; removed: number } {
  const removed = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.length - line.trimStart().length) : least),
    most,
  );
  return removed === Number.MAX_SAFE_INTEGER
    ? { lines, removed: 0 }
    : { lines: lines.map((line) => line.slice(removed)), removed };
}

const expandTabs = (line: string, width: number): string =>
  line.split("\t").reduce((left, part) => left + " ".repeat(width - (left.length % width)) + part);

export function readExcerpt(file: string, options: ExcerptOptions, page: Page): Excerpt {
  const all = page.readText(file, { encoding: options.encoding }).replace(/\n$/, "").split("\n");
  const find = (
    marker: "start-after" | "start-at" | "end-before" | "end-at",
    from: number,
  ): number | undefined => {
    const text = options[marker];
    if (text === undefined) return undefined;
    const index = all.findIndex((line, at) => at >= from && line.includes(text));
    if (index >= 0) return marker === "start-after" || marker === "end-at" ? index + 1 : index;
    throw new InputError(
      `"${file}" has no line with "${text}"${from > 0 ? ` from line ${from + 1} on` : ""}, for ${marker}.`,
      { rule: "missing-marker" },
    );
  };
  const start = find("start-after", 0) ?? find("start-at", 0) ?? 0;
  const end =
    find("end-before", options["start-at"] ? start + 1 : start) ?? find("end-at", start) ?? all.length;
  const numbers = linesIn(options.lines ?? [[1, undefined]], end - start, (message) => {
    if (options.lines) page.warn(`In "${file}": ${message}`, { rule: "bad-line-range" });
  });
  const width = options["tab-width"];
  const picked = numbers
    .map((number) => all[start + number - 1] ?? "")
    .map((line) => (width ? expandTabs(line, width) : line));
  const { lines, removed } = dedentLines(picked, options.dedent ?? 0);
  return { text: lines.join("\n"), line: start + (numbers[0] ?? 1), column: removed + 1 };
}
