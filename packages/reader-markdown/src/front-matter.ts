import type { Json, NodeOf } from "@shedu/doctree";
import { type Opened, warn } from "./reading.js";
import { matchAt } from "./source.js";

export type Values = { [key: string]: Json };

export interface FrontMatter {
  /** The end of the closing fence. */
  end: number;
  values?: Values;
  /** Its text, if it cannot be read. */
  shown?: NodeOf<"code">;
}

const OPENING = /---[ \t]*\n/y;
const CLOSING = /^(?:---|\.\.\.)[ \t]*$/gm;
/** A page may open with a rule, a blank line and prose, and have another rule later. */
const PROSE = /^\n(?!\s*[\w-]+:)/;

export async function readFrontMatter(reading: Opened): Promise<FrontMatter | undefined> {
  const { source } = reading;
  const start = matchAt(OPENING, source.text, 0)?.[0].length;
  const closing = start && matchAt(CLOSING, source.text, start);
  if (!closing) return undefined;
  const end = closing.index + closing[0].length;
  const text = source.slice({ start, end: closing.index });
  if (text.trim() === "") return { end, values: {} };
  if (PROSE.test(text)) return undefined;

  const values = await parseYaml(text, (offset, message) =>
    warn(reading, start + offset, "front-matter", message),
  );
  if (values) return { end, values };
  const position = source.position({ start: 0, end });
  return { end, shown: { type: "code", lang: "yaml", value: text.trimEnd(), position } };
}

async function parseYaml(
  text: string,
  report: (offset: number, message: string) => void,
): Promise<Values | undefined> {
  const fail = (offset: number, cause: string): undefined => {
    report(Math.min(offset, text.length - 1), `Cannot read the front matter: ${cause}`);
  };
  const { isMap, parseDocument } = await import("yaml");
  const document = parseDocument(text, {
    prettyErrors: false,
    merge: true,
    // This check takes quadratic time.
    uniqueKeys: text.length < 50_000,
    resolveKnownTags: false,
    logLevel: "error",
  });
  const [error] = document.errors;
  if (error)
    return fail(
      error.pos[0],
      error.code === "RESOURCE_EXHAUSTION" ? "it is nested too deeply" : error.message,
    );
  if (document.contents === null) return {};
  if (!isMap(document.contents)) return fail(0, "it must be made of `key: value` lines");
  for (const { pos, message } of document.warnings) report(pos[0], `In the front matter: ${message}`);
  try {
    return JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: 100 })));
  } catch (cause) {
    if (cause instanceof TypeError) return fail(0, "an alias refers to the value that holds it");
    return fail(0, cause instanceof Error ? cause.message : String(cause));
  }
}
