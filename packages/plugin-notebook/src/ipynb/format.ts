import { InputError } from "@shedu/engine";
import * as v from "valibot";

/** A notebook keeps text as a list of lines, or whole. */
const text = v.pipe(
  v.union([v.string(), v.array(v.string())]),
  v.transform((lines) => [lines].flat().join("").replace(/\r\n/g, "\n")),
);

/** The forms of one value, by media type. Those that are data and not text are of no use on a page. */
const bundle = v.record(v.string(), v.fallback(v.optional(text), undefined));

const output = v.variant("output_type", [
  v.object({ output_type: v.literal("stream"), name: v.optional(v.string()), text }),
  v.object({
    output_type: v.literal("error"),
    ename: v.string(),
    evalue: v.string(),
    traceback: v.array(v.string()),
  }),
  v.object({ output_type: v.picklist(["execute_result", "display_data"]), data: bundle }),
]);

const cell = v.object({
  cell_type: v.picklist(["markdown", "code", "raw"]),
  source: text,
  metadata: v.optional(
    v.object({
      tags: v.optional(v.array(v.string()), []),
      nbsphinx: v.optional(v.unknown()),
      raw_mimetype: v.optional(v.string()),
      format: v.optional(v.string()),
    }),
    {},
  ),
  attachments: v.nullish(v.record(v.string(), bundle)),
  outputs: v.optional(v.array(output), []),
});

const notebook = v.object({
  cells: v.array(cell),
  metadata: v.optional(
    v.object({
      kernelspec: v.optional(v.object({ language: v.optional(v.string()) })),
      language_info: v.optional(v.object({ name: v.optional(v.string()) })),
      nbsphinx: v.optional(v.object({ execute: v.optional(v.string()), orphan: v.optional(v.boolean()) })),
      mystnb: v.optional(v.object({ execution_mode: v.optional(v.string()) })),
    }),
    {},
  ),
});

export type Notebook = v.InferOutput<typeof notebook>;
export type Cell = v.InferOutput<typeof cell>;
export type Output = v.InferOutput<typeof output>;
export type Bundle = v.InferOutput<typeof bundle>;

export function parseNotebook(json: string): Notebook {
  const refuse = (cause: string, line = 1): InputError =>
    new InputError(`This is not a notebook of version 4: ${cause}.`, {
      rule: "bad-notebook",
      at: { line, column: 1 },
    });
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    const offset = Number(/position (\d+)/.exec(String(error))?.[1] ?? json.length);
    throw refuse("it is not valid JSON", json.slice(0, offset).split("\n").length);
  }
  const { success, output: read, issues } = v.safeParse(notebook, value);
  if (!success) throw refuse(`${v.getDotPath(issues[0]) ?? "the whole"} is not as expected`);
  return read;
}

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

export function describeLine(json: string, line: number): string | undefined {
  try {
    const starts = startLines(json, parseNotebook(json));
    const index = starts.findLastIndex((start) => start <= line);
    return index < 0 ? undefined : `cell ${index + 1}, line ${line - (starts[index] ?? 0) + 1}`;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
