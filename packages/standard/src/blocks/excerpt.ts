import { posix } from "node:path";
import { InputError, option, type Page } from "@shedu/engine";
import { type LineRanges, lineRanges, linesIn } from "./line-ranges.js";
import { findPythonObject } from "./python-object.js";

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
  /** As in a Python slice: from 0, and from the end if negative. They apply before the markers. */
  "start-line"?: number;
  "end-line"?: number;
  pyobject?: string;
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

/** A path starts at the file where it is typed. In an included file it may also start at the page, as in Sphinx. */
export function findFile(path: string, page: Page): string {
  const file = page.resolvePath(path);
  if (!page.place?.includedFrom || path.startsWith("/") || page.exists(file)) return file;
  const fromPage = posix.join(posix.dirname(page.name), path);
  return page.exists(fromPage) ? fromPage : file;
}

export function readExcerpt(file: string, options: ExcerptOptions, page: Page): Excerpt {
  const whole = page.readText(file, { encoding: options.encoding }).replace(/\n$/, "").split("\n");
  const [first = 0, last] =
    options.pyobject === undefined
      ? [options["start-line"], options["end-line"]]
      : findPythonObject(whole, options.pyobject, file);
  const all = whole.slice(0, last);
  const top = first < 0 ? Math.max(whole.length + first, 0) : Math.min(first, all.length);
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
  const start = find("start-after", top) ?? find("start-at", top) ?? top;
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
