/** Each sign, unless a NUL escapes it. */
const SIGNS = /(?<!\0)(?:---?|\.\.\.|\. \. \.|["'])/g;
const REPLACEMENTS = new Map(Object.entries({ "--": "–", "---": "—", "...": "…", ". . .": "…" }));
/** What a quotation starts after. The markup around a word counts as absent. */
const OPENS = /(?:^|[\s([{\-–—])[*"']*$/;
/** As in `'90s`. */
const ELIDED = /^'\d\ds/;

export const hasPlainSigns = (text: string): boolean => /["']|--|\. ?\. ?\./.test(text);

/**
 * A stretch of a paragraph with the dashes, ellipses and quotation marks of print. Languages differ in their
 * quotation marks, so outside English only apostrophes are curled.
 */
export function typeset(
  paragraph: string,
  start: number,
  end: number,
  language: string,
  isWanted: (sign: string) => boolean = () => true,
): string {
  const isEnglish = /^en\b/i.test(language);
  return paragraph.slice(start, end).replace(SIGNS, (sign, offset: number) => {
    if (!isWanted(sign)) return sign;
    const at = start + offset;
    if (sign.length > 1) return REPLACEMENTS.get(sign) ?? sign;
    const before = paragraph.slice(Math.max(0, at - 4), at);
    const rest = paragraph.slice(at, at + 4);
    if (!isEnglish) return /\p{L}$/u.test(before) && /^'\p{L}/u.test(rest) ? "’" : sign;
    const opens = OPENS.test(before) && /^.\S/.test(rest) && !ELIDED.test(rest);
    return sign === '"' ? (opens ? "“" : "”") : opens ? "‘" : "’";
  });
}
