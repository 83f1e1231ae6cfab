import type { OptionText } from "@shedu/doctree";
import { FIELD, type Field, takeFields } from "../blocks/fields.js";
import { joinLines, type Line, marginOf, placeIn, withoutBlankEnds } from "../lines.js";
import type { Parser } from "../parser.js";
import { Region } from "../region.js";

/** What a directive takes. `options` is undefined if it may take any. */
export interface Shape {
  hasArgument: boolean;
  options: string[] | undefined;
  /** It is a box of prose, so fields that are all that it holds are a field list unless they are its options. */
  isProse?: boolean;
}

export interface Parts {
  /** The line that names the directive. */
  line: Line;
  argument: Line[];
  options: OptionText[];
  body: Line[];
  margin: number;
}

const COMMON_OPTIONS = ["name", "class"];

/** Splits what follows `::` into argument, options and body. */
export function splitDirective(line: Line, lines: Line[], shape: Shape, parser: Parser): Parts {
  const margin = marginOf(lines);
  const start = lines[0]?.text ? 0 : 1;
  let end = start;
  while (lines[end]?.text) end++;
  const head = lines.slice(start, end);

  const opening = head.findIndex(
    ({ text, indent }) => text[0] === ":" && indent === margin && FIELD.test(text),
  );
  const region = new Region(opening < 0 ? [] : head.slice(opening), margin, false);
  const fields = takeFields(region);
  const isKnown = ({ name }: Field): boolean =>
    [...COMMON_OPTIONS, ...(shape.options ?? [])].includes(name.text);
  const isWholeBody = shape.isProse && opening === 0 && !lines.slice(end).some(({ text }) => text);
  const mayBeBody = shape.options?.length === 0 || isWholeBody;
  const hasOptions = fields.length > 0 && (!mayBeBody || fields.every(isKnown));
  const stray = hasOptions ? region.lines.slice(region.index) : [];
  if (stray[0])
    parser.warn(
      "A blank line is needed between a directive's options and its body.",
      "missing-blank-line",
      stray[0],
    );

  const options = (hasOptions ? fields : []).map(({ line: at, name, body }) => ({
    name: name.text.toLowerCase(),
    value: joinLines(withoutBlankEnds(body)),
    place: placeIn(at),
  }));
  const lead = hasOptions ? head.slice(0, opening) : head;
  const body = withoutBlankEnds((shape.hasArgument ? stray : lead.concat(stray)).concat(lines.slice(end)));
  return { line, argument: shape.hasArgument ? lead : [], options, body, margin };
}

export const optionValue = ({ options }: Pick<Parts, "options">, name: string): string | undefined =>
  options.findLast((option) => option.name === name)?.value;

/** For the directives that the parser runs itself. The engine checks the options of the others. */
export function warnOfUnknownOptions(
  name: string,
  { options }: Parts,
  known: string[],
  parser: Parser,
): void {
  for (const { name: option, place } of options)
    if (!known.includes(option))
      parser.warn(`Unknown option "${option}" of "${name}".`, "unknown-option", place);
}
