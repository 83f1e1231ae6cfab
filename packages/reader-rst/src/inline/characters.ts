/** Takes the place of a backslash that escapes, so that offsets stay true. */
export const ESCAPE = "\0";

export const markEscapes = (text: string): string =>
  text.includes("\\") ? text.replace(/\\(.?)/gs, `${ESCAPE}$1`) : text;

/** An escaped space or line break vanishes with its backslash. */
export const undoEscapes = (text: string): string =>
  text.includes(ESCAPE) ? text.replace(/\0[ \n]?/g, "") : text;

export const keepEscapes = (text: string): string => text.replaceAll(ESCAPE, "\\");

const BEFORE = /[\s\-:/'"<([{]|(?!\p{ASCII})[\p{Ps}\p{Pi}\p{Pf}\p{Pd}\p{Po}]/u;
const AFTER = /[\s\0\-.,:;!?\\/'")\]}>]|(?!\p{ASCII})[\p{Pe}\p{Pi}\p{Pf}\p{Pd}\p{Po}]/u;
const WORD = /[\p{L}\p{N}]/u;
const SPACE = /\s/;

export const isSpace = (character: string | undefined): boolean =>
  character === undefined || SPACE.test(character);

/** Whether markup may start at an index. It always may at `floor`, where the text still to be read begins. */
export const mayStart = (text: string, index: number, floor: number): boolean =>
  index === floor || BEFORE.test(text.charAt(index - 1));

/** Whether markup may end just before an index. */
export const mayEnd = (text: string, index: number): boolean =>
  index >= text.length || AFTER.test(text.charAt(index));

const PAIRS = new Set(
  `'' "" <> () [] {} «» »« »» ‘’ ‘‚ ’’ ‚‘ ‚’ ‛’ “” “„ ”” „“ „” ‟” ‹› ›‹ ›› ［］ ｛｝ 〝〟`.split(" "),
);

/** Whether two characters quote or bracket what is between them. */
export function arePaired(before: string, after: string): boolean {
  if (PAIRS.has(before + after)) return true;
  return (
    before > "\x7f" && /[\p{Ps}\p{Pi}]/u.test(before) && after.charCodeAt(0) === before.charCodeAt(0) + 1
  );
}

function wordStart(text: string, end: number, floor: number): number {
  let index = end;
  while (index > floor) {
    const width = (text.codePointAt(index - 2) ?? 0) > 0xffff ? 2 : 1;
    if (!WORD.test(text.slice(index - width, index))) break;
    index -= width;
  }
  return index;
}

/** The start of the longest simple name that ends at `end` and that `accepts` lets start there, or -1. */
export function nameStart(
  text: string,
  end: number,
  floor: number,
  accepts: (start: number) => boolean,
): number {
  let found = -1;
  for (let index = end; ; ) {
    const start = wordStart(text, index, floor);
    if (start === index) return found;
    if (accepts(start)) found = start;
    if (start <= floor || !"-._+:".includes(text.charAt(start - 1))) return found;
    index = start - 1;
  }
}
