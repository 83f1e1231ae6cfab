export type Sequence = "arabic" | "lower-alpha" | "upper-alpha" | "lower-roman" | "upper-roman";

export interface Enumerator {
  /** Its punctuation, around a `#`. */
  format: string;
  sequence: Sequence | "auto";
  ordinal: number;
  length: number;
}

const ENUMERATOR = /^(\(?)(\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)([.)])(?= |$)/;
const ROMAN = /^m{0,4}(?:cm|cd|d?c{0,3})(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})$/;
const NUMERALS = new Map(Object.entries({ i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 }));

function fromRoman(text: string): number {
  if (!ROMAN.test(text)) return Number.NaN;
  const values = [...text].map((numeral) => NUMERALS.get(numeral) ?? 0);
  return values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0);
}

/** A letter that is also a Roman numeral is what the list at hand counts in. Only `i` starts a Roman one. */
export function enumeratorOf(text: string, expected?: Enumerator["sequence"]): Enumerator | undefined {
  const match = ENUMERATOR.exec(text);
  if (!match) return undefined;
  const [{ length }, opening, typed = "", closing] = match;
  const format = `${opening}#${closing}`;
  if (format === "(#.") return undefined;
  if (typed === "#") return { format, sequence: "auto", ordinal: 1, length };
  if (/\d/.test(typed)) return { format, sequence: "arabic", ordinal: Number(typed), length };
  const lower = typed.toLowerCase();
  const size = lower === typed ? "lower" : "upper";
  const isRoman =
    lower.length > 1 ||
    (expected === `${size}-roman` ? NUMERALS.has(lower) : lower === "i" && expected !== `${size}-alpha`);
  const ordinal = isRoman ? fromRoman(lower) : lower.charCodeAt(0) - 96;
  return Number.isNaN(ordinal)
    ? undefined
    : { format, sequence: `${size}-${isRoman ? "roman" : "alpha"}`, ordinal, length };
}

export function follows(next: Enumerator | undefined, previous: Enumerator): next is Enumerator {
  if (next?.format !== previous.format) return false;
  return (
    next.sequence === "auto" || (next.sequence === previous.sequence && next.ordinal === previous.ordinal + 1)
  );
}
