import type { Block, Inline, NodeOf } from "@shedu/doctree";
import { joinLines, type Line, partOf, spanOf, withoutBlankEnds } from "../lines.js";
import type { Parser } from "../parser.js";
import type { Region } from "../region.js";
import type { Construct } from "./read-block.js";

export const PUNCTUATION = /^[!-/:-@[-`{-~]/;
const LINE_MARKER = /^\|(?: |$)/;

export function codeOf(
  lines: Line[],
  properties: Pick<NodeOf<"code">, "lang" | "classes" | "session"> = {},
): Block {
  return {
    type: "code",
    ...properties,
    value: joinLines(lines),
    position: lines[0] && spanOf(lines[0], lines.at(-1)),
  };
}

/** The block after `::`, which is indented, or has the same punctuation mark at the start of each line. */
function literalBlock(marker: Line, region: Region, parser: Parser): Block[] {
  const first = region.next();
  if (first && first.indent > region.margin) {
    const lines = region.takeIndented();
    parser.expectBlankLine(region, "a literal block");
    return [codeOf(lines)];
  }
  if (!first || !PUNCTUATION.test(first.text)) {
    parser.warn('An indented block must follow "::".', "missing-literal-block", marker);
    return [];
  }
  const lines = region.takeWhile(({ text, indent }) => indent === region.margin && text[0] === first.text[0]);
  parser.expectBlankLine(region, `a literal block whose lines start with "${first.text[0]}"`);
  return [codeOf(lines)];
}

function endsWithMarker(text: string): boolean {
  if (!text.endsWith("::")) return false;
  let backslashes = 0;
  while (text[text.length - 3 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 0;
}

export function paragraph(first: Line, region: Region, parser: Parser): Block | Block[] {
  const lines = region.takeWhile(({ indent }) => indent <= region.margin);
  const last = lines.at(-1) ?? first;
  const indented = region.peek();
  if (indented)
    parser.warn(
      "This line is indented, but no blank line comes before it.",
      "unexpected-indentation",
      indented,
    );
  const position = spanOf(first, last);
  if (!endsWithMarker(last.text)) return { type: "paragraph", children: parser.inlines(lines), position };

  const typed = lines.map(({ text }) => text).join(" ");
  const isApart = last.text === "::" || last.text.endsWith(" ::");
  lines[lines.length - 1] = partOf(last, 0, isApart ? -2 : -1);
  const { children } = parser.passage(withoutBlankEnds(lines), typed);
  const code = literalBlock(last, region, parser);
  return children.length > 0 ? [{ type: "paragraph", children, position }, ...code] : code;
}

export const doctestBlock: Construct = ({ text }, region) =>
  text === ">>>" || text.startsWith(">>> ")
    ? codeOf(
        region.takeWhile(() => true),
        { lang: "pycon", session: "bare" },
      )
    : undefined;

export const lineBlock: Construct = (first, region, parser) => {
  if (!LINE_MARKER.test(first.text)) return undefined;
  const rows: Line[][] = [];
  for (let line = region.peek(); line && LINE_MARKER.test(line.text); line = region.peek()) {
    region.index++;
    rows.push([partOf(line, 1), ...region.takeWhile(({ indent }) => indent > region.margin)]);
  }
  parser.expectBlankLine(region, "a line block");
  const margin = rows.reduce(
    (least, [line]) => (line?.text ? Math.min(least, line.indent) : least),
    Infinity,
  );
  const children = rows.flatMap((lines, index): Inline[] => {
    const indent = lines[0]?.text ? lines[0].indent - margin : 0;
    return [
      ...(index > 0 ? [{ type: "break" } as const] : []),
      ...(indent > 0 ? [{ type: "text", value: "\u00a0".repeat(indent) } as const] : []),
      ...parser.inlines(withoutBlankEnds(lines)),
    ];
  });
  return { type: "paragraph", classes: ["line-block"], children, position: region.since(first) };
};
