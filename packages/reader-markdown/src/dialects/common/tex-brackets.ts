import type { BlockRule, InlineRule } from "../../dialect.js";
import { inlineMath } from "../maths.js";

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
  open({ start, end: lineEnd }, { source }) {
    if (!source.text.startsWith(`${lead}[`, start)) return undefined;
    const closing = source.text.indexOf(`${lead}]`, start);
    const end = closing + lead.length + 1;
    const isBlock =
      closing > 0 &&
      !/\n\s*\n/.test(source.slice({ start, end })) &&
      !source.slice({ start: end, end: source.lineEnd(end) }).trim();
    if (!isBlock) return undefined;
    return {
      takes: end > lineEnd ? (cursor) => (cursor.end >= end ? "last" : "more") : undefined,
      read: (lines) => [
        {
          type: "math",
          value: source
            .join(lines)
            .trim()
            .slice(lead.length + 1, -lead.length - 1)
            .trim(),
        },
      ],
    };
  },
});
