import { type OptionType, option } from "@shedu/engine";

/** First and last line, counted from 1. An open end is absent. */
export type LineRanges = Array<[first: number, last: number | undefined]>;

function parseRange(text: string): LineRanges[number] {
  const [matched, from, dash, to] = /^(\d*)(-?)(\d*)$/.exec(text) ?? [];
  const first = Number(from || 1);
  const last = dash ? (to ? Number(to) : undefined) : first;
  if (!matched || !(from || to) || first < 1 || (last ?? first) < first)
    throw new Error(`"${text}" is not a range`);
  return [first, last];
}

export const lineRanges = (description: string): OptionType<LineRanges> =>
  option.custom(
    "lines such as 1,3-5,8-",
    (text) =>
      text
        .replace(/\s*-\s*/g, "-")
        .trim()
        .split(/[\s,]+/)
        .map(parseRange),
    description,
  );

/** The line numbers that ranges pick from a text of `count` lines. `onExcess` hears of a range that passes its end. */
export function linesIn(ranges: LineRanges, count: number, onExcess: (message: string) => void): number[] {
  const furthest = Math.max(...ranges.map(([first, last]) => last ?? first));
  if (furthest > count) onExcess(`There is no line ${furthest}: the text has ${count}.`);
  return ranges.flatMap(([first, last = count]) =>
    Array.from({ length: Math.max(0, Math.min(last, count) - first + 1) }, (_, index) => first + index),
  );
}
