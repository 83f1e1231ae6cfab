const sortKey = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(20, "0"));

const compare = (left: string, right: string): number => (left < right ? -1 : left > right ? 1 : 0);

/** Compares as people sort, `p2` before `p10` and `é` beside `e`, but alike in every locale. */
export function naturalOrder(left: string, right: string): number {
  return compare(sortKey(left), sortKey(right)) || compare(left, right);
}

/** English stands in for a language that has no rules, since the default would be the machine's. */
export function collatorOf(language: string, options: Intl.CollatorOptions): Intl.Collator {
  try {
    return new Intl.Collator([language, "en"], options);
  } catch {
    return new Intl.Collator("en", options);
  }
}

/** Makes a comparison by the alphabet of a language, with `p2` before `p10`: `.sort(alphabeticalOrder("sv"))`. */
export function alphabeticalOrder(language: string): (left: string, right: string) => number {
  const collator = collatorOf(language, { numeric: true, sensitivity: "accent" });
  // A parenthesis ends a name as a space does, so `get()` comes before `get_all()`.
  const spaced = (text: string): string => text.replaceAll("(", " (");
  return (left, right) => collator.compare(spaced(left), spaced(right)) || compare(left, right);
}

/** The order of some names of files. Those in plain ASCII are seldom words of the language, and sort alike in all. */
export const fileOrder = (names: string[], language: string): typeof naturalOrder =>
  names.some((name) => /\P{ASCII}/u.test(name)) ? alphabeticalOrder(language) : naturalOrder;
