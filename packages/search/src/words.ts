/** Scripts whose words are not set apart by spaces. Their text is indexed as overlapping pairs of characters. */
const UNSPACED =
  "\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}";
const LETTER = "[\\p{L}\\p{N}\\p{M}_]";
const WORD = new RegExp(`(?:(?=[${UNSPACED}])${LETTER})+|(?:(?![${UNSPACED}])${LETTER})+`, "gu");
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "u");
const PART_BOUNDARY = /_+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;
/** Accents, and the vowel marks and lengthening strokes of Hebrew and Arabic. */
const MARKS =
  /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05bf\u05c1\u05c2\u05c7]|[\u0610-\u061a]|[\u064b-\u065f]|\u0640|\u0670/g;
const NAME = /(?<![\w.:-])(?:--?(?=[a-z])\w+(?:-\w+)*|\w+(?:(?:[.-]|::?)\w+)+|[a-z]+(?:\+\+|#)(?!\w))/gi;

export const isUnspaced = (word: string): boolean => STARTS_UNSPACED.test(word);

/** Case, accents and the width of characters make no difference to a search. */
export const fold = (text: string): string =>
  /^\w*$/.test(text)
    ? text.toLowerCase()
    : text.normalize("NFKD").replace(MARKS, "").normalize("NFC").toLowerCase();

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

const isAsciiLetter = (code: number): boolean =>
  (code >= 0x61 && code <= 0x7a) ||
  (code >= 0x41 && code <= 0x5a) ||
  (code >= 0x30 && code <= 0x39) ||
  code === 0x5f;

/** Tells where the words of `wordsOf` are. The pattern is needed only beyond ASCII. */
export function visitWords(text: string, visit: (start: number, end: number) => void): void {
  let pattern: RegExp | undefined;
  for (let start = 0, end = 0; end <= text.length; end++) {
    const code = end < text.length ? text.charCodeAt(end) : 0;
    if (isAsciiLetter(code)) continue;
    if (code < 0x80) {
      if (end > start) visit(start, end);
    } else {
      pattern ??= new RegExp(WORD);
      pattern.lastIndex = start;
      const match = pattern.exec(text);
      if (!match) return;
      visit(match.index, pattern.lastIndex);
      end = pattern.lastIndex - 1;
    }
    start = end + 1;
  }
}

export const wordsIn = (text: string): Iterable<RegExpExecArray> => text.matchAll(WORD);

/** `MAX_RETRY_COUNT` and `maxRetryCount` both have three parts. Unspaced text has its pairs. */
export function partsOf(word: string): string[] {
  if (!isUnspaced(word)) return word.split(PART_BOUNDARY).filter(Boolean);
  const characters = [...fold(word)];
  return characters.length === 1
    ? characters
    : characters.slice(1).map((last, index) => characters[index] + last);
}

/** What is written with punctuation, and means something else without it: `--dry-run`, `os.path`, `v0.3.5`, `C++`. */
export const namesOf = (text: string): string[] => text.match(NAME) ?? [];

/** An option's dashes go last, so that it is filed by its first letter. A version needs no `v`. */
export const termOfName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^v(?=\d)/, "")
    .replace(/^(-+)(.*)/, "$2$1");
