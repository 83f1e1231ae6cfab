import type { DirectiveLine } from "../../dialect.js";
import { type Reading, warn } from "../../reading.js";
import { pairBrackets } from "../../scan/brackets.js";
import { scanOptions, warnOfBrokenOptions } from "../../scan/options.js";
import { matchAt, type Span } from "../../source.js";

/** The pattern of a directive's or role's name. */
export const NAME = "\\p{L}(?:[\\p{L}\\p{N}_-]*[\\p{L}\\p{N}])?";

// A name with a colon is taken whole, so that the engine can say how `py:function` is spelt.
const OPENING = new RegExp(`(?:(:{3,})[ \\t]*|::)(${NAME}(?::${NAME})?)(?![^ \\t[{])`, "uy");
const OPTIONS_AFTER_TITLE = /\{(?=[#.]|[\w-]+=)|(?<=[ \t])\{(?=[\w -]+\}$)/;

export function scanDirectiveLine(line: Span, reading: Reading): DirectiveLine | undefined {
  const { source, context } = reading;
  const text = source.slice(source.trim(line));
  const opening = matchAt(OPENING, text, 0);
  if (!opening) return undefined;
  const [typed, fence = "::", name = ""] = opening;
  const found: DirectiveLine = { name, colons: fence.length, options: [] };
  const within = (start: number, end: number): Span => ({ start: line.start + start, end: line.start + end });
  let at = typed.length;
  // Prose may start with a word such as `::before`.
  if (fence === "::" && /[ \t]/.test(text[at] ?? "") && !context.directive(name)) return undefined;

  const skipSpace = (): void => {
    at = source.trim(within(at, text.length)).start - line.start;
  };
  const readTitle = (): void => {
    const options = text.endsWith("}") ? text.slice(at).search(OPTIONS_AFTER_TITLE) : -1;
    const end = options < 0 ? text.length : at + options;
    found.argument = source.trim(within(at, end));
    at = end;
  };

  skipSpace();
  if (text[at] === "[") {
    const close = pairBrackets(text).get(at);
    const isTitle = at > typed.length && !/^[ \t]*(?:\{|$)/.test(text.slice((close ?? at) + 1));
    if (isTitle) readTitle();
    else if (close === undefined) {
      warn(
        reading,
        line.start + at++,
        "directive-syntax",
        `The argument of \`${name}\` has no closing \`]\``,
      );
      readTitle();
    } else {
      found.argument = within(at + 1, close);
      at = close + 1;
    }
  } else if (at < text.length && text[at] !== "{") readTitle();

  skipSpace();
  if (text[at] === "{") {
    const { options, end, broken } = scanOptions(text, at, line.start, reading);
    found.options = options;
    if (broken) warnOfBrokenOptions(text, end, line.start, reading);
    at = broken ? text.length : end;
  }

  skipSpace();
  if (at === text.length) return found;
  if (fence === "::") {
    const message = `\`::${name}\` is shown as text, because more follows it: give it a line of its own`;
    if (context.directive(name)) warn(reading, line.start + at, "directive-syntax", message);
    return undefined;
  }
  if (found.argument) {
    const message = `\`${text.slice(at)}\` is left out: the order is \`${fence}${name}[argument]{options}\``;
    warn(reading, line.start + at, "directive-syntax", message);
  } else found.argument = within(at, text.length);
  return found;
}
