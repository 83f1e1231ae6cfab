import { InputError } from "@shedu/engine";
import { type Notebook, parseNotebook } from "./format.js";

/** The line of the file at which each cell's source starts. In a file that is not laid out as Jupyter does, cells are spaced out. */
export function startLines(json: string, { cells }: Notebook): number[] {
  const found: number[] = [];
  let [line, depth] = [1, 0];
  for (const { 0: token, index } of json.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]\n]/g)) {
    if (token === "\n") line++;
    else if (token.length === 1) depth += "{[".includes(token) ? 1 : -1;
    else if (token === '"source"' && depth === 3)
      found.push(line + Number(/^\s*:\s*\[\s*?\n/.test(json.slice(index + 8, index + 40))));
  }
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
