// CommonMark and GFM expect spaces between words. A seam is a place where the draft gets a tag that shows nothing,
// which the parser takes for punctuation, so that text without spaces is read as its author meant it.
import { eastAsianWidthType } from "get-east-asian-width";
import { matchAt } from "../source.js";

/** Punctuation that ends a sentence or a quotation, and is no part of the address before it. */
export const ENDS_ADDRESS = "、。〈-】〔-〟！（），．：；？［］｛｝｡-､“”«»…—،؛؟।";

const ADDRESS = String.raw`\b(?:https?://|www\.)[^\s<\]\x60${ENDS_ADDRESS}]*`;
const TOKEN = new RegExp(String.raw`\\[^]|<[A-Za-z/][^<>]*>|\]\([^\s()]*|(${ADDRESS})|(\*+|~+)`, "gi");
const AT_END_OF_ADDRESS = new RegExp(`[${ENDS_ADDRESS}]`, "y");
const PUNCTUATION = /[\p{P}\p{S}]/u;
const VARIATION_SELECTOR = /[\uFE00-\uFE0F\u{E0100}-\u{E01EF}]/u;

export const MAY_HAVE_SEAMS: RegExp = new RegExp(`[${ENDS_ADDRESS}\\u1100-\\u11FF\\u2E80-\\uFFEF]`);

/** As the CJK-friendly amendment to CommonMark defines it. */
function isEastAsian(character: string): boolean {
  if (/\p{sc=Hangul}/u.test(character)) return true;
  const type = eastAsianWidthType(character.codePointAt(0) ?? 0);
  return /^(wide|fullwidth|halfwidth)$/.test(type) && !/\p{Emoji_Presentation}/u.test(character);
}

/** A run of stars between a letter and punctuation may open or close, if either is Chinese, Japanese or Korean. */
function seamAtRun(text: string, start: number, end: number): number | undefined {
  const before = [...text.slice(Math.max(0, start - 4), start)].findLast(
    (one) => !VARIATION_SELECTOR.test(one),
  );
  const [after] = text.slice(end, end + 2);
  if (!before || !after || /\s/.test(before + after) || PUNCTUATION.test(before) === PUNCTUATION.test(after))
    return undefined;
  if (!isEastAsian(before) && !isEastAsian(after)) return undefined;
  return PUNCTUATION.test(before) ? end : start;
}

/** The offsets in a text at which it needs a seam. One in a code span does no harm, since all are taken out again. */
export function findSeams(text: string): number[] {
  return [...text.matchAll(TOKEN)].flatMap(({ 0: { length }, 1: address, 2: run, index }) => {
    // A backslash would escape the seam.
    if (address)
      return matchAt(AT_END_OF_ADDRESS, text, index + length)
        ? index + address.replace(/\\+$/, "").length
        : [];
    // One tilde is far more often a range, as in `(1)~五`, than the start of a deletion.
    return run && run !== "~" ? (seamAtRun(text, index, index + length) ?? []) : [];
  });
}
