import { type Inline, positionAt, type Snippet, textOf, walk } from "@shedu/doctree";
import { warnOfStrayMarkup } from "@shedu/reading";
import type { Line } from "../lines.js";
import type { Entry, Mark } from "../page-record.js";
import type { Parser } from "../parser.js";
import { readInlines } from "./read-inlines.js";

export interface Passage {
  children: Inline[];
  untranslated?: string;
}

/** Parses some lines, and takes back out of the parser all that they added to it. */
function readApart(
  lines: Line[],
  parser: Parser,
): Pick<Parser, "entries" | "warnings" | "unknownRoles"> & Passage {
  const [entries, warnings, roles] = [
    parser.entries.length,
    parser.warnings.length,
    parser.unknownRoles.length,
  ];
  return {
    children: readInlines(lines, parser),
    entries: parser.entries.splice(entries),
    warnings: parser.warnings.splice(warnings),
    unknownRoles: parser.unknownRoles.splice(roles),
  };
}

const marksOf = (entries: Entry[], kind: Mark["kind"]): Mark[] =>
  entries.flatMap((entry) => (entry.kind === "use" && entry.mark.kind === kind ? entry.mark : []));

/** The text of a reference is also the name of its target. Where that was translated, the original's names hold. */
function keepTargets(original: Mark[], translated: Mark[]): void {
  const without = (marks: Mark[], others: Mark[]): Mark[] =>
    marks.filter(({ name }) => !others.some((other) => other.name === name));
  const [lost, added] = [without(original, translated), without(translated, original)];
  if (lost.length === added.length)
    for (const [index, mark] of added.entries()) mark.name = lost[index]?.name ?? mark.name;
}

/** Reads a translation in place of some lines. Its nodes and faults are at its place in its catalog. */
export function readTranslation(lines: Line[], { text, place }: Snippet, parser: Parser): Passage {
  const original = readApart(lines, parser);
  const typed = text.replace(/\s+::$|(?<=:):$/, "").split("\n");
  const translated = readApart(
    typed.map((line) => ({ text: line.trim(), indent: 0, number: 1, start: 0, origins: undefined })),
    parser,
  );
  // These pair up with their targets by order, so one too few would misdirect all the later ones of the page.
  for (const kind of ["anonymous", "footnote"] as const) {
    const [wanted, found] = [original, translated].map(({ entries }) => marksOf(entries, kind).length);
    if (wanted === found) continue;
    const message = `The original has ${wanted} ${kind} references and this translation ${found}, so the original is shown.`;
    parser.warn(message, "bad-translation", place);
    return { children: readInlines(lines, parser) };
  }
  keepTargets(marksOf(original.entries, "reference"), marksOf(translated.entries, "reference"));
  walk(translated.children, (node) => {
    node.position = positionAt(place);
  });
  for (const { message, rule } of translated.warnings) parser.warn(message, rule, place);
  if (translated.warnings.length === 0)
    warnOfStrayMarkup(original.children, translated.children, place, parser.context);
  parser.unknownRoles.push(...translated.unknownRoles.map(({ name }) => ({ name, at: place })));
  // Other passages may use the name of a link in this one.
  const named = original.entries.filter((entry) => entry.kind === "target" && !entry.node);
  parser.entries.push(...named, ...translated.entries);
  return { children: translated.children, untranslated: textOf(original.children) };
}
