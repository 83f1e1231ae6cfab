import { InputError } from "@shedu/engine";
import { jsonEntries, lineCounter } from "@shedu/reading";
import { type Notebook, parseNotebook } from "./format.js";

/** The line of the file at which each cell's source starts. In a file that is not laid out as Jupyter does, cells are spaced out. */
export function startLines(json: string, { cells }: Notebook): number[] {
  const linesBefore = lineCounter(json);
  const found = jsonEntries(json, 3).flatMap((offset) => {
    const [key, isList] = /^"source"\s*:(\s*\[\s*?\n)?/.exec(json.slice(offset, offset + 40)) ?? [];
    return key ? linesBefore(offset) + (isList ? 2 : 1) : [];
  });
  let free = 1;
  return cells.map(({ source }, index) => {
    const start = Math.max(found[index] ?? 0, free);
    free = start + source.split("\n").length;
    return start;
  });
}

export function describeLines(json: string): (line: number) => string | undefined {
  let starts: number[] = [];
  try {
    starts = startLines(json, parseNotebook(json));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return (line) => {
    const index = starts.findLastIndex((start) => start <= line);
    return index < 0 ? undefined : `cell ${index + 1}, line ${line - (starts[index] ?? 0) + 1}`;
  };
}
