import { type Block, type Inline, type NodeOf, n } from "@shedu/doctree";
import { directiveNode } from "./calls.js";
import { oneLine } from "./inlines.js";
import { serializeInline } from "./serialize.js";
import { note, type State, typedLines } from "./state.js";

type Code = NodeOf<"code">;

/** `1,3-5` */
function rangesOf(lines: readonly number[] = []): string | undefined {
  const starts = lines.filter((line) => !lines.includes(line - 1));
  const ends = lines.filter((line) => !lines.includes(line + 1));
  return (
    starts.map((start, index) => (start === ends[index] ? start : `${start}-${ends[index]}`)).join() ||
    undefined
  );
}

/** A fence and `code-block` have these in common. */
const optionsOf = (code: Code): Record<string, string | undefined> => ({
  title: code.title,
  linenos: code.firstLine === 1 ? "" : undefined,
  "lineno-start": code.firstLine === 1 ? undefined : code.firstLine?.toString(),
  "emphasize-lines": rangesOf(code.emphasizedLines),
  "added-lines": rangesOf(code.addedLines),
  "removed-lines": rangesOf(code.removedLines),
  "focus-lines": rangesOf(code.focusedLines),
});

/** Some dialects put other files into a code block as they read it. */
function noteSnippets(code: Code, state: State): void {
  const typed = state.page.syntax === "rst" ? "" : typedLines(code, state).join().replace(/\s/g, "");
  if (typed && code.value.split("\n").some((line) => !typed.includes(line.replace(/\s/g, ""))))
    note(
      'The code of another file is written out here. "literalinclude" would keep it up to date.',
      code,
      state,
    );
}

export function fenceOf(code: Code, state: State): Block {
  noteSnippets(code, state);
  const words = Object.entries(optionsOf(code)).flatMap(([name, value]) => {
    if (!value) return value === undefined ? [] : name;
    if (name === "emphasize-lines") return `{${value}}`;
    return value.includes('"') ? `${name}='${value}'` : `${name}="${value}"`;
  });
  const meta = [...words, code.meta ?? []].flat().join(" ");
  return n.code({ lang: code.lang ?? state.language ?? (meta ? "text" : undefined), meta }, code.value);
}

/** Code with a caption. */
export function listingOf(code: Code, caption: Inline[], state: State): Block {
  noteSnippets(code, state);
  return directiveNode("code-block", {
    options: { caption: serializeInline(oneLine(caption, state)), ...optionsOf(code) },
    body: [n.code({ lang: code.lang }, code.value)],
  });
}
