import { type Block, type Inline, n } from "@shedu/doctree";
import { markEscapes, undoEscapes } from "../inline/characters.js";
import { readInlines } from "../inline/read-inlines.js";
import { joinLines, type Line, marginOf, partOf, placeIn, withoutBlankEnds } from "../lines.js";
import { SIMPLE_NAME, singleSpaced } from "../names.js";
import type { Placeholder, Substitution } from "../page-record.js";
import type { Parser } from "../parser.js";
import type { Region } from "../region.js";
import { templateOf } from "../substitutions.js";
import { directiveCall } from "./read-directive.js";
import { optionValue, splitDirective, warnOfUnknownOptions } from "./split.js";

const NAME = /^\|(.+?)(?<![\s\0])\|(?=\s|$)/s;
const DIRECTIVE = new RegExp(`^(${SIMPLE_NAME}) ?::(?= |$)`, "u");
const CHARACTER_CODE = /^(?:(?:0x|x|\\x|U\+?|\\u)([\da-f]+)|&#x([\da-f]+);|(\d+))$/i;
const UNICODE_OPTIONS = ["trim", "ltrim", "rtrim"];

/** Returns the definition, or what is wrong with it. */
type Define = (line: Line, lines: Line[], parser: Parser) => Substitution | string;

const replace: Define = (_, lines, parser) => {
  const content = withoutBlankEnds(lines);
  if (content.length === 0 || content.some(({ text }) => !text)) return '"replace" takes one paragraph.';
  return { template: templateOf(readInlines(content, parser)) };
};

const unicode: Define = (line, lines, parser) => {
  const parts = splitDirective(line, lines, { hasArgument: true, options: UNICODE_OPTIONS }, parser);
  warnOfUnknownOptions("unicode", parts, UNICODE_OPTIONS, parser);
  const [codes = ""] = joinLines(parts.argument).split(/(?:^|\s)\.\.(?: |$)/);
  let text = "";
  for (const word of codes.split(/\s+/)) {
    const [isCode, hexadecimal, entity, decimal] = CHARACTER_CODE.exec(word) ?? [];
    const code = decimal ? Number(decimal) : Number.parseInt(hexadecimal ?? entity ?? "0", 16);
    if (code > 0x10ffff) return `"${word}" is not the code of a character.`;
    text += isCode ? String.fromCodePoint(code) : word;
  }
  const has = (name: string): boolean =>
    (optionValue(parts, name) ?? optionValue(parts, "trim")) !== undefined;
  return { template: templateOf([n.text(text)]), trimsLeft: has("ltrim"), trimsRight: has("rtrim") };
};

const date: Define = (_, lines) => ({ template: "[]", date: joinLines(lines).trim() || "%Y-%m-%d" });

const DEFINERS = new Map(Object.entries({ replace, unicode, date }));

/** Any other directive runs wherever the substitution is used. */
function called(directive: string, name: string, line: Line, lines: Line[], parser: Parser): Substitution {
  // Otherwise a definition that is never used would pass in silence.
  if (!parser.context.directive(directive))
    parser.warn(
      `The substitution "${name}" is defined by "${directive}", which is no directive.`,
      "bad-substitution",
      line,
    );
  const call = directiveCall(directive, line, lines, `${directive}:: ${joinLines(lines)}`, parser);
  if (directive === "image") call.options.unshift({ name: "alt", value: name, place: placeIn(line) });
  const holder: Placeholder = {
    type: "span",
    pending: { kind: "blocks", name },
    children: [call as unknown as Inline],
  };
  return { template: templateOf([holder]) };
}

/** What follows the name, which may run over several lines. */
function afterName(lines: Line[], length: number): Line[] {
  let [index, offset] = [0, length];
  while (offset > (lines[index]?.text.length ?? offset)) offset -= (lines[index++]?.text.length ?? 0) + 1;
  return withoutBlankEnds([partOf(lines[index] as Line, offset), ...lines.slice(index + 1)]);
}

function define(name: string, [first, ...rest]: Line[], parser: Parser): Substitution | string {
  const [marker, typed] = DIRECTIVE.exec(first?.text ?? "") ?? [];
  if (!first || !marker || !typed) return 'A substitution is defined as in ".. |name| replace:: text".';
  const lines = [{ ...partOf(first, marker.length), indent: marginOf(rest) }, ...rest];
  const directive = typed.toLowerCase();
  return DEFINERS.get(directive)?.(first, lines, parser) ?? called(directive, name, first, lines, parser);
}

/** Takes out the body of a directive that has no use for one. It would show at each use, or else nowhere. */
function takeSurplus(lines: Line[], parser: Parser): Line[] {
  const name = DIRECTIVE.exec(lines[0]?.text ?? "")?.[1]?.toLowerCase() ?? "";
  const spec = DEFINERS.has(name) ? undefined : parser.context.directive(name);
  const takesBody = spec ? spec.body !== undefined : name !== "unicode";
  const blank = lines.findIndex(({ text }) => !text);
  const surplus = takesBody || blank < 0 ? [] : withoutBlankEnds(lines.splice(blank));
  if (surplus[0]) parser.warn(`"${name}" takes no body.`, "unexpected-body", surplus[0]);
  return surplus;
}

export function defineSubstitution(
  line: Line,
  offset: number,
  region: Region,
  parser: Parser,
): Block[] | undefined {
  const { record, entries } = parser;
  const lines = region.takeHanging(line, offset);
  const [marker, typed = ""] = NAME.exec(markEscapes(lines.map(({ text }) => text).join("\n"))) ?? [];
  const name = singleSpaced(undoEscapes(typed));
  const known = entries.length;
  const content = marker ? afterName(lines, marker.length) : [];
  const surplus = takeSurplus(content, parser);
  const definition = define(name, content, parser);
  // The references in it are made anew for each use, but a name that it gives a URL is defined once.
  for (const entry of entries.splice(known)) if (entry.kind === "target" && !entry.node) entries.push(entry);
  if (typeof definition === "string") {
    parser.warn(definition, "bad-substitution", line);
    return undefined;
  }
  if ((record.substitutions.get(name) ?? definition).template !== definition.template)
    parser.warn(`The substitution "${name}" is defined twice.`, "duplicate-substitution", line);
  record.substitutions.set(name, definition);
  record.foldedSubstitutions.set(name.toLowerCase(), definition);
  return parser.blocks(surplus);
}
