/** Scripts whose words are not set apart by spaces. Their text is indexed as overlapping pairs of characters. */
const UNSPACED =
  "\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}";
const LETTER = "[\\p{L}\\p{N}\\p{M}_]";
const WORD = new RegExp(`(?:(?=[${UNSPACED}])${LETTER})+|(?:(?![${UNSPACED}])${LETTER})+`, "gu");
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "u");
const PART_BOUNDARY = /_+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;
const PLAIN_WORD = /^[A-Z]?[a-z\d]*$/;

export const isUnspaced = (word: string): boolean => STARTS_UNSPACED.test(word);

/** Case, accents and the width of characters make no difference to a search. */
export const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase();

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** `MAX_RETRY_COUNT` and `maxRetryCount` both give `max`, `retry` and `count`. Unspaced text gives its pairs. */
export function partsOf(word: string): string[] {
  if (!isUnspaced(word)) return word.split(PART_BOUNDARY).filter(Boolean).map(fold);
  const characters = [...fold(word)];
  return characters.length === 1
    ? characters
    : characters.slice(1).map((last, index) => characters[index] + last);
}

/** The terms under which a text is indexed. */
export function termsOf(text: string): string[] {
  const terms: string[] = [];
  for (const word of wordsOf(text)) {
    if (PLAIN_WORD.test(word)) {
      terms.push(word.toLowerCase());
      continue;
    }
    // One character is found as the start of a pair, and the last of a run starts none.
    const whole = fold(isUnspaced(word) ? ([...word].at(-1) ?? "") : word);
    terms.push(whole);
    for (const part of partsOf(word)) if (part !== whole) terms.push(part);
  }
  return terms;
}
