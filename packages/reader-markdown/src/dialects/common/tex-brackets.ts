import type { BlockRule, InlineRule } from "../../dialect.js";
import { inlineMath } from "./maths.js";
import { blockUntil, endsLine } from "./rules.js";

/** `\(x\)`, where `lead` is what stands before each bracket. */
export const texParentheses = (lead: string): InlineRule => ({
  opening: `${lead}(`.replace(/./g, "\\$&"),
  find({ text, start, end }) {
    const closing = text.indexOf(`${lead})`, end);
    return closing > end ? inlineMath(start, closing + lead.length + 1 - start, lead.length + 1) : undefined;
  },
});

/** `\[x\]` as a block of its own, likewise. */
export const texBrackets = (lead: string): BlockRule => ({
  starts: "\\",
  open(line, { source }) {
    const { start } = line;
    if (!source.text.startsWith(`${lead}[`, start)) return undefined;
    const closing = source.text.indexOf(`${lead}]`, start);
    const width = lead.length + 1;
    const end = closing + width;
    if (closing < 0 || /\n\s*\n/.test(source.slice({ start, end })) || !endsLine(end, source))
      return undefined;
    return blockUntil(end, line, (lines) => [
      { type: "math", value: source.join(lines).trim().slice(width, -width).trim() },
    ]);
  },
});
