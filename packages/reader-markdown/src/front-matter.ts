import type { Json } from "@shedu/doctree";
import { type Reading, warn } from "./reading.js";
import { matchAt, type Source, type Span } from "./source.js";

interface Matter {
  yaml: Span;
  /** The end of the closing fence. */
  end: number;
}

const OPENING = /---[ \t]*\n/y;
const CLOSING = /^(?:---|\.\.\.)[ \t]*$/gm;
const FIRST_KEY = /^(?:[ \t]*(?:#.*)?\n)*[ \t]*[\w"'-]+[ \t]*[:=]/;

export function findFrontMatter({ text }: Source): Matter | undefined {
  const start = matchAt(OPENING, text, 0)?.[0].length;
  const closing = start && matchAt(CLOSING, text, start);
  if (!closing) return undefined;
  return { yaml: { start, end: closing.index }, end: closing.index + closing[0].length };
}

/** Gives nothing if the text is not front matter or is broken. It is then read as Markdown, and so is not lost. */
export async function readFrontMatter(
  { yaml }: Matter,
  reading: Reading,
): Promise<{ [key: string]: Json } | undefined> {
  const text = reading.source.slice(yaml);
  if (text.trim() === "") return {};
  const fail = (offset: number, cause: string): undefined => {
    // A page may open with a rule, then prose, then another rule.
    if (FIRST_KEY.test(text) || !text.startsWith("\n"))
      warn(reading, yaml.start + offset, "front-matter", `The front matter is shown as text: ${cause}`);
    return undefined;
  };

  const { isMap, parseDocument } = await import("yaml");
  const document = parseDocument(text, {
    prettyErrors: false,
    merge: true,
    resolveKnownTags: false,
    logLevel: "error",
  });
  const [error] = document.errors;
  if (error) return fail(Math.min(error.pos[0], text.length - 1), error.message);
  if (document.contents === null) return text.startsWith("\n") ? undefined : {};
  if (!isMap(document.contents)) return fail(0, "it must be made of `key: value` lines");
  for (const { pos, message } of document.warnings)
    warn(reading, yaml.start + pos[0], "front-matter", `In the front matter: ${message}`);
  try {
    return JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: 100 })));
  } catch (cause) {
    const reason = cause instanceof TypeError ? "an alias refers to the value that holds it" : undefined;
    return fail(0, reason ?? (cause instanceof Error ? cause.message : String(cause)));
  }
}
