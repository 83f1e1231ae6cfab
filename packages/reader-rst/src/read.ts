import { type Block, type Json, n, type Root } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import { takeFields } from "./blocks/fields.js";
import { joinLines, type Line, marginOf, spanOf, splitLines } from "./lines.js";
import { singleSpaced } from "./names.js";
import type { RstReaderOptions } from "./options.js";
import { Parser } from "./parser.js";
import { Region } from "./region.js";
import { substituteAll } from "./substitutions.js";

export { finishPage } from "./finish/finish.js";

const INVISIBLE = /^\.\.(?: +_| +\||$| (?!\s*\[|.*::(?: |$)))/;
const VALUES = new Map(Object.entries({ "": true, true: true, false: false }));

/** Takes out a field list that only comments, targets and substitutions come before. */
function takeFrontMatter(lines: Line[]): Root["frontMatter"] {
  const region = new Region(lines, 0, false);
  while (INVISIBLE.test(region.nextFlush()?.text ?? "")) {
    region.index++;
    region.takeIndented();
  }
  const start = region.index;
  const fields = takeFields(region).map(({ name, body }): [string, Json] => {
    const text = singleSpaced(joinLines(body));
    const key = name.text.toLowerCase();
    return key === "nosearch" || key === "no-search" ? ["search", false] : [key, VALUES.get(text) ?? text];
  });
  for (const line of lines.slice(start, region.index)) line.text = "";
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
}

/** Text from the config has no place of its own, so it is all said to be on one line of the page. */
function readSetting(text: string | undefined, number: number, parser: Parser): Block[] {
  const lines = splitLines(text ?? "").map((line) => ({ ...line, number }));
  const known = parser.warnings.length;
  const blocks = parser.blocks(lines, marginOf(lines), true);
  for (const warning of parser.warnings.slice(known)) warning.message += " This is in the prolog or epilog.";
  return blocks;
}

function readPage(lines: Line[], parser: Parser, options: RstReaderOptions): Root {
  const frontMatter = takeFrontMatter(lines);
  const highlight = n.directive("highlight", { argument: options.highlightLanguage ?? "python" });
  const children = [
    ...(parser.context.directive("highlight") ? [highlight] : []),
    ...readSetting(options.prolog, 1, parser),
    ...parser.blocks(lines, 0, true),
    ...readSetting(options.epilog, lines.length, parser),
  ];
  return { type: "root", children, ...(frontMatter && { frontMatter }) };
}

function readTree(text: string, parser: Parser, options: RstReaderOptions): Root {
  const { kind } = parser.context;
  if (kind === "inline") {
    const lines = text
      .split("\n")
      .map(
        (typed, index): Line => ({ text: typed, indent: 0, number: index + 1, start: 0, origins: undefined }),
      );
    return { type: "root", children: [{ type: "paragraph", children: parser.inlines(lines) }] };
  }
  const lines = splitLines(text);
  const position = lines[0] && { ...spanOf(lines[0], lines.at(-1)), start: { line: 1, column: 1 } };
  if (kind === "passage") parser.innerSections = { styles: [], base: 0, level: 0 };
  if (kind === "page") return { ...readPage(lines, parser, options), position };
  return {
    type: "root",
    children: parser.blocks(lines, kind === "file" ? 0 : marginOf(lines), true),
    position,
  };
}

/** Parses one text. What depends on the rest of the page is left in the page's record, for `finishPage`. */
export function read(text: string, context: Parsing, options: RstReaderOptions): Root {
  const parser = new Parser(context, options);
  // The inline parser marks escapes with NUL.
  const tree = readTree(text.replaceAll("\0", "\uFFFD").replace(/\r\n?/g, "\n"), parser, options);
  substituteAll(parser);
  for (const { message, ...report } of parser.warnings) context.warn(message, report);
  for (const { name, at } of parser.unknownRoles) context.unknownRole(name, at);
  for (const entry of parser.entries) parser.record.entries.push(entry);
  return tree;
}
