import type { BlockRule, InlineRule } from "../../dialect.js";
import { matchAt } from "../../source.js";
import { unclosed } from "./limits.js";
import { inlineMath } from "./maths.js";
import { blockUntil, endsLine } from "./rules.js";

const GAP = /\n[ \t]*\n/g;

/** `\(x\)`, where `lead` is what stands before each bracket. */
export const texParentheses = (lead: string): InlineRule => ({
  opening: `${lead}(`.replace(/./g, "\\$&"),
  find({ text, start, end, base }, reading) {
    const closing = text.indexOf(`${lead})`, end);
    if (closing < 0) return unclosed(base + start, text.length - start, reading);
    return closing > end ? inlineMath(start, closing + lead.length + 1 - start, lead.length + 1) : undefined;
  },
});

/** `\[x\]` as a block of its own, likewise. */
export const texBrackets = (lead: string): BlockRule => ({
  starts: "\\",
  open(line, reading) {
    const { source } = reading;
    const { start } = line;
    if (!source.text.startsWith(`${lead}[`, start)) return undefined;
    const paragraph = source.slice({
      start,
      end: matchAt(GAP, source.text, start)?.index ?? source.text.length,
    });
    const width = lead.length + 1;
    const closing = paragraph.indexOf(`${lead}]`);
    const end = start + closing + width;
    if (closing < 0 || !endsLine(end, source)) return unclosed(start, paragraph.length, reading);
    return blockUntil(end, line, (lines) => [
      { type: "math", value: source.join(lines).trim().slice(width, -width).trim() },
    ]);
  },
});
