import { collatorOf } from "../navigation/natural-order.js";

/** Sorts after every letter in every language. */
const LAST = "\uFFFF";

/**
 * Gives the letter that a term is filed under, or nothing for a symbol. `Ö` is a letter in Swedish and an `O` in
 * German, and `Ch` is one letter in Czech.
 */
export function initialsIn(language: string): (term: string) => string {
  const collator = collatorOf(language, { sensitivity: "base" });
  const { locale } = collator.resolvedOptions();
  const isUnder = (text: string, letter: string): boolean =>
    collator.compare(text, letter) >= 0 && collator.compare(text, letter + LAST) <= 0;
  return (term) => {
    const [, base, marks = "", next = ""] =
      /^(\p{Letter})(\p{Mark}*)(\p{Letter}?)/u.exec(term.normalize("NFD")) ?? [];
    if (!base) return "";
    const capital = base.toLocaleUpperCase(locale);
    const letters = [capital, capital + marks, capital + marks + next.toLocaleLowerCase(locale)];
    return (letters.find((letter) => isUnder(term, letter)) ?? capital).normalize();
  };
}
