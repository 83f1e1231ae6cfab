import { type Inline, n } from "@shedu/doctree";
import type { Entry, Person } from "./entry.js";

export const STYLES = ["alpha", "unsrtalpha", "plain", "unsrt", "author-year"] as const;
export type Style = (typeof STYLES)[number];

const peopleOf = ({ authors, editors }: Entry): Person[] => (authors.length > 0 ? authors : editors);

const series = (names: string[]): string =>
  names.length > 2 ? `${names.slice(0, -1).join(", ")}, and ${names.at(-1)}` : names.join(" and ");

/** How a sentence names a work's authors: `Knuth`, `Aho and Ullman`, `Aho et al.` */
export function shortNames(entry: Entry, all = false): string {
  const names = peopleOf(entry).map(({ family }) => family);
  if (names.length === 0) return entry.publisher ?? entry.title ?? entry.key;
  return (names.length > 2 && !all) || entry.hasOthers ? `${names[0]} et al.` : series(names);
}

/** `Knu84`, `AU72`, `ABC+06`. */
function initials(entry: Entry): string {
  const names = peopleOf(entry).map(({ family }) =>
    family
      .normalize("NFD")
      .replace(/[^\p{L} -]/gu, "")
      .split(/[ -]+/),
  );
  const short = (words: string[]): string => words.map((word) => word.charAt(0)).join("");
  const [only = [entry.key]] = names;
  const isMany = names.length > 4 || entry.hasOthers;
  const letters =
    names.length > 1
      ? names
          .slice(0, isMany ? 3 : 4)
          .map(short)
          .join("")
      : only.length > 1
        ? short(only)
        : only.join("").slice(0, 3);
  return letters + (isMany ? "+" : "") + (entry.year?.slice(-2) ?? "");
}

const sortKey = (entry: Entry): string =>
  [
    peopleOf(entry)
      .map(({ family, given }) => `${family} ${given}`)
      .join("  ") || shortNames(entry),
    entry.year,
    entry.title,
  ].join("   ");

/** The entries in the order of a style, from the order in which they are cited, and what marks each. */
export function labelled(
  entries: readonly Entry[],
  style: Style,
  compare: (left: string, right: string) => number,
): Array<{ entry: Entry; label: string }> {
  const sorted = style.startsWith("unsrt")
    ? entries
    : entries.toSorted((left, right) => compare(sortKey(left), sortKey(right)));
  if (style === "plain" || style === "unsrt")
    return sorted.map((entry, index) => ({ entry, label: String(index + 1) }));
  const marks = sorted.map((entry) =>
    style === "author-year" ? `${shortNames(entry)} ${entry.year}` : initials(entry),
  );
  return sorted.map((entry, index) => {
    const alike = marks.flatMap((mark, other) => (mark === marks[index] ? other : []));
    const letter = alike.length > 1 ? String.fromCharCode(97 + (alike.indexOf(index) % 26)) : "";
    return { entry, label: (style === "author-year" ? (entry.year ?? "n.d.") : marks[index]) + letter };
  });
}

const withFormulas = (text: string): Inline[] =>
  text
    .split(/(?<!\\)\$([^$]+)\$/)
    .map((part, index) => (index % 2 === 1 ? n.inlineMath(part) : n.text(part.replaceAll("\\$", "$"))));

const stop = (text: string): string => (/[.?!]$/.test(text) ? " " : ". ");

/** An entry as a bibliography shows it. `year` may have a letter, and then follows the names. */
export function reference(entry: Entry, year?: string): Inline[] {
  const { authors, editors, title, container, volume, issue, pages, edition, doi, url, note } = entry;
  const full = (people: Person[]): string =>
    series(people.map(({ given, family }) => `${given} ${family}`.trim()));
  const edited = editors.length > 0 ? `${full(editors)}, editor${editors.length > 1 ? "s" : ""}` : "";
  const names =
    (authors.length > 0 ? full(authors) + (entry.hasOthers ? " et al." : "") : edited) +
    (year ? ` (${year})` : "");
  const numbers = volume
    ? volume + (issue ? `(${issue})` : "") + (pages ? `:${pages}` : "")
    : [issue, pages && `pages ${pages}`].filter(Boolean).join(", ");
  const details = [
    authors.length > 0 && edited,
    entry.genre,
    numbers,
    edition && `${edition} edition`,
    entry.publisher,
    entry.place,
    !year && entry.year,
  ]
    .filter(Boolean)
    .join(", ");
  const link = doi ? `https://doi.org/${doi.replace(/^https?:\/\/(dx\.)?doi\.org\//, "")}` : undefined;
  return [
    ...(names ? [n.text(names.trim() + stop(names))] : []),
    ...(title
      ? [container ? n.span({}, withFormulas(title)) : n.emphasis(withFormulas(title)), n.text(stop(title))]
      : []),
    ...(container ? [n.emphasis(withFormulas(container)), n.text(details ? ", " : stop(container))] : []),
    ...[details, note].flatMap((text) => (text ? [...withFormulas(text), n.text(stop(text))] : [])),
    ...[...new Set([url, link])].flatMap((address) =>
      address ? [n.link({ url: address, address: "literal" }), n.text(" ")] : [],
    ),
  ];
}
