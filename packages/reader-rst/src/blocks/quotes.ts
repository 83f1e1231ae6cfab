import { type Block, n } from "@shedu/doctree";
import { type Line, marginOf, partOf, spanOf, withoutBlankEnds } from "../lines.js";
import type { Parser } from "../parser.js";
import type { Region } from "../region.js";

const DASH = /^(?:---?(?!-)|—) *(?=\S)/;

/** The lines of the attribution that starts at an index, if one does. Its later lines must line up. */
function attributionAt(lines: Line[], index: number, margin: number): Line[] | undefined {
  const first = lines[index] as Line;
  const dash = first.indent === margin && lines[index - 1]?.text === "" && DASH.exec(first.text);
  if (!dash) return undefined;
  let end = index + 1;
  while (lines[end]?.text) end++;
  const rest = lines.slice(index + 1, end);
  return rest.every(({ indent }) => indent === rest[0]?.indent)
    ? [partOf(first, dash[0].length), ...rest]
    : undefined;
}

/** Indented lines. An attribution ends one quotation, and what follows it is another. */
export function blockQuotes(region: Region, parser: Parser): Block[] {
  const lines = region.takeIndented();
  const margin = marginOf(lines);
  const quotes: Block[] = [];
  const add = (body: Line[], attribution: Line[] = []): void => {
    const [first] = body;
    if (!first) return;
    const children = parser.blocks(body, margin);
    if (attribution[0]) {
      const position = spanOf(attribution[0], attribution.at(-1));
      const content = [n.text("— "), ...parser.inlines(attribution)];
      children.push({ type: "paragraph", classes: ["attribution"], children: content, position });
    }
    // Comments and targets may be indented without making a quotation.
    if (children.every(({ type }) => type === "target")) for (const target of children) quotes.push(target);
    else
      quotes.push({
        type: "blockquote",
        children,
        position: spanOf(first, attribution.at(-1) ?? body.at(-1)),
      });
  };
  let start = 0;
  for (let index = 1; index < lines.length; index++) {
    const attribution = index > start ? attributionAt(lines, index, margin) : undefined;
    if (!attribution) continue;
    add(withoutBlankEnds(lines.slice(start, index)), attribution);
    start = index + attribution.length;
    while (lines[start]?.text === "") start++;
  }
  add(lines.slice(start));
  parser.expectBlankLine(region, "an indented block");
  return quotes;
}
