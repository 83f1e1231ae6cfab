import { n } from "@shedu/doctree";
import { commentNodes } from "@shedu/reading";
import type { BlockRule, InlineRule } from "../../dialect.js";
import { matchAt } from "../../source.js";
import { endOfBraces } from "../common/braces.js";
import { blocksWithin } from "../common/indents.js";
import { blockUntil, endsLine } from "../common/rules.js";
import { declare, textOfExpression, valueOfExpression, warnOfScript } from "../web/scripts.js";

const STATEMENT =
  /import\s+(?:[{*"']|\w+\s*(?:,|from\b))|export\s+(?:[{*]|(?:const|let|var|default|function|async|class)\b)/y;
const BRACE_OR_GAP = /\{|\n[ \t]*(?:\n|$)|$/g;
const BRACE_OR_QUOTED_GAP = /\{|\n[ \t>]*(?:\n|$)|$/g;
const COMMENT = /^(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*\n)*$/;
const FENCE = /^[ \t]*(`{3,})(.*)$/gm;

const wordsOfComment = (code: string): string => code.replace(/\/\*+(.*?)\*\/|\/\/([^\n]*)/gs, "$1$2");

/** `import` and `export`, which go on to a blank line that is not within braces. */
export const statements: BlockRule = {
  starts: "ie",
  open(line, reading) {
    if (line.isInParagraph || !line.cursor.match(STATEMENT)) return undefined;
    const { text } = reading.source;
    // Outside a quotation, a lone `>` may end a tag of JSX.
    const isQuoted = text.slice(text.lastIndexOf("\n", line.start) + 1, line.start).includes(">");
    let end = line.start;
    do {
      if (text[end] === "{") end = endOfBraces(end, reading) ?? end + 1;
      end = matchAt(isQuoted ? BRACE_OR_QUOTED_GAP : BRACE_OR_GAP, text, end)?.index ?? text.length;
    } while (text[end] === "{");
    declare(text.slice(line.start, end), reading);
    return blockUntil(end, line, () => []);
  },
};

/** A comment or some code, on lines of its own. */
export const blockExpression: BlockRule = {
  starts: "{",
  open(line, outer) {
    const { source } = outer;
    const { start } = line;
    const end = line.isInParagraph ? undefined : endOfBraces(start, outer);
    if (!end || !endsLine(end, source)) return undefined;
    const code = source.slice({ start: start + 1, end: end - 1 });
    if (COMMENT.test(code))
      return blockUntil(end, line, (_, { context }) => commentNodes(wordsOfComment(code), context));
    if (end <= line.end) return undefined;
    return blockUntil(end, line, (lines, reading) => {
      const value = valueOfExpression(code, reading);
      if (value !== undefined) return [n.paragraph(String(value))];
      warnOfScript(`{${code}}`, "shown as typed", start, reading);
      return [n.code({ lang: "jsx" }, source.join(lines))];
    });
  },
};

/** The same within a line. A heading may end in a comment that has its anchor. */
export const inlineExpression: InlineRule = {
  opening: "\\{",
  find({ text, start, base }, outer) {
    const end = (endOfBraces(base + start, outer, base + text.length) ?? base) - base;
    if (!end) return undefined;
    return {
      end,
      inner: { start: start + 1, end: end - 1 },
      read({ text: code, source }, reading) {
        const id = /^\/\*\s*#(\S+)\s*\*\/$/.exec(code)?.[1];
        if (id) return n.target({ id });
        if (!COMMENT.test(code)) return n.text(textOfExpression(code, source, base + start, reading));
        return commentNodes(wordsOfComment(code), reading.context)[0] ?? n.text("");
      },
    };
  },
};

/** MDX has no indented code: such lines are read as if they were flush. */
export const indented =
  (element: BlockRule): BlockRule["open"] =>
  (line, outer) => {
    const own = line.cursor.character === "<" ? element.open(line, outer) : undefined;
    if (own || (line.isInParagraph && !line.cursor.match(/```|~~~|[-*+] /y))) return own;
    return {
      takes: (cursor) => (cursor.blank || cursor.indent >= 4 ? "more" : undefined),
      read(lines, reading) {
        const whole = { start: -1, end: lines.at(-1)?.end ?? 0 };
        return blocksWithin(lines, whole, reading);
      },
    };
  };

/** Docusaurus reads what is in an `mdx-code-block` fence as if the fence were not there. */
export function withoutMdxFences(text: string): string {
  let open: { length: number; isMdx: boolean } | undefined;
  return text.replace(FENCE, (line, { length }: string, info: string) => {
    const closes = open && length >= open.length && !info.trim();
    if (open && !closes) return line;
    const fence = open ?? { length, isMdx: info.trim() === "mdx-code-block" };
    open = closes ? undefined : fence;
    return fence.isMdx ? " ".repeat(line.length) : line;
  });
}
