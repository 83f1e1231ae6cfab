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

  const { readYaml } = await import("./yaml.js");
  const values = readYaml(text, "the front matter", (offset, message) =>
    warn(reading, start + offset, "front-matter", message),
  );
  if (values) return { end, values };
  const position = source.position({ start: 0, end });
  return { end, shown: { type: "code", lang: "yaml", value: text.trimEnd(), position } };
}
