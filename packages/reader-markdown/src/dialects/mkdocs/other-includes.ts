// The lines by which MkDocs's plugins put one file into another. Shedu does not run them.
import type { NodeOf, Place } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import { lineCounter } from "@shedu/reading";
import type { BlockRule } from "../../dialect.js";
import { originOf } from "../common/snippets-in-text.js";

const PATH = String.raw`[\w.][^\s*!]*[./]\w`;
const OPENING_A_LINE = new RegExp(String.raw`\{(?:[*!]>? *${PATH}|%-?\s*include\b)`, "y");
/** In code, a line of Jinja is more likely an example. */
const IN_CODE = new RegExp(String.raw`^[ \t]*\{!>? *${PATH}.*!\}[ \t]*$`, "gm");

function warnOfInclude(at: Place, context: Parsing): void {
  const message =
    'This line is shown as typed, since it is for a plugin of MkDocs. --8<-- "path" includes a file.';
  context.warn(message, { rule: "unread-include", at });
}

/** Reads nothing, but warns of `{* file *}`, `{!file!}` and `{% include "file" %}`. */
export const otherInclude: BlockRule = {
  starts: "{",
  open({ cursor, start }, { source, context }) {
    if (cursor.match(OPENING_A_LINE)) warnOfInclude(source.place(start), context);
    return undefined;
  },
};

export function warnOfOtherIncludes(code: NodeOf<"code">, context: Parsing): void {
  const [{ at }, linesBefore] = [originOf(code), lineCounter(code.value)];
  for (const { index } of code.value.matchAll(IN_CODE))
    warnOfInclude({ ...at, line: at.line + linesBefore(index) }, context);
}
