import { InputError } from "@shedu/engine";
import { lineOfJsonError } from "@shedu/reading";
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
    throw refuse("it is not valid JSON", lineOfJsonError(error, json));
  }
  const { success, output: read, issues } = v.safeParse(notebook, value);
  if (!success) throw refuse(`${v.getDotPath(issues[0]) ?? "the whole"} is not as expected`);
  return read;
}
