import { type Inline, n, type Place, placeOf, walk } from "@shedu/doctree";
import { didYouMean } from "@shedu/engine";
import { decodeHTMLStrict } from "entities/decode";
import { formatDate } from "./dates.js";
import {
  become,
  type Entry,
  type PageRecord,
  type Placeholder,
  type Substitution,
  type Use,
} from "./page-record.js";
import type { Parser } from "./parser.js";

/** In characters of JSON. Definitions that each use the next one twice would otherwise fill the memory. */
const MOST_PER_USE = 2 ** 20;
const MOST_PER_PAGE = 2 ** 23;
const MOST_LEVELS = 50;

export const templateOf = (nodes: Inline[]): string =>
  JSON.stringify(nodes, (key, value) => (key === "position" ? undefined : value));

export function findSubstitution(name: string, record: PageRecord): Substitution | undefined {
  const defined = record.substitutions.get(name);
  if (defined) return defined;
  // HTML took its names of characters from the same standards.
  const character = record.hasEntities && /^\w+$/.test(name) && decodeHTMLStrict(`&${name};`);
  if (character && character !== `&${name};`) return { template: templateOf([n.text(character)]) };
  const folded = record.foldedSubstitutions.get(name.toLowerCase());
  return (
    folded ?? (record.isComplete && name === "today" ? { template: "[]", date: "%b %d, %Y" } : undefined)
  );
}

/** Removes the spaces around a substitution that asks for that. */
export function trimAround(
  { node, siblings, index: typed }: Use,
  { trimsLeft, trimsRight }: Substitution,
): void {
  if (!trimsLeft && !trimsRight) return;
  // Roles that have run since may have moved it.
  const index = siblings[typed] === node ? typed : siblings.indexOf(node);
  const [before, after] = [siblings[index - 1], siblings[index + 1]];
  if (trimsLeft && before?.type === "text") before.value = before.value.trimEnd();
  if (trimsRight && after?.type === "text") after.value = after.value.trimStart();
}

interface Expansion {
  parser: Parser;
  at: Place;
  order: number[];
  /** How large the page's substitutions may get before this one is given up. */
  limit: number;
  entries: Entry[];
}

function instantiate({ template, date }: Substitution, { parser, at }: Expansion): Inline[] {
  if (date === undefined)
    return template.includes('"place"')
      ? JSON.parse(template, (key, value) => (key === "place" ? at : value))
      : JSON.parse(template);
  const seconds = parser.context.environment("SOURCE_DATE_EPOCH") ?? "";
  if (/^\d{1,12}$/.test(seconds)) return [n.text(formatDate(new Date(Number(seconds) * 1000), date))];
  parser.warn("The date is left out, as builds do not read the clock. Set SOURCE_DATE_EPOCH.", "no-date", at);
  return [];
}

function reportUndefined({ node, mark: { name } }: Use, { parser, at }: Expansion): void {
  const isFromSphinx = name === "version" || name === "release";
  const advice = isFromSphinx
    ? ` Add ".. |${name}| replace:: …" to the config's rst.prolog.`
    : didYouMean(name, parser.record.substitutions.keys());
  parser.warn(`There is no substitution "${name}".${advice}`, "unknown-substitution", at);
  become(node, isFromSphinx ? n.text("") : { ...n.inlineCode(`|${name}|`), classes: ["problem"] });
}

/** Returns the reason, if it has to give up. */
function substitute(
  use: Use,
  expansion: Expansion,
  chain: string[],
): { message: string; rule: string } | undefined {
  const { parser, order, entries } = expansion;
  const { record } = parser;
  const { node, mark } = use;
  const definition = findSubstitution(mark.name, record);
  if (!definition) {
    if (record.isComplete) reportUndefined(use, expansion);
    else entries.push({ ...use, order });
    return undefined;
  }
  const path = [...chain, mark.name];
  if (chain.includes(mark.name))
    return { message: `Substitutions form a cycle: ${path.join(" → ")}.`, rule: "bad-substitution" };
  record.substitutedSize += definition.template.length;
  if (record.substitutedSize > expansion.limit || chain.length > MOST_LEVELS)
    return { message: `The substitution "${path[0]}" grows too large.`, rule: "limit" };

  const content = instantiate(definition, expansion);
  const inner: Use[] = [];
  walk({ type: "span", children: content }, (parent) => {
    const siblings = "children" in parent ? (parent.children as Placeholder[]) : [];
    for (const [index, child] of siblings.entries()) {
      if (!child.pending) continue;
      child.pending.key = record.placeholders++;
      // The engine copies a node that has no position, and this one must stay the same object.
      child.position = { start: expansion.at, end: expansion.at };
      inner.push({ kind: "use", node: child, mark: child.pending, siblings, index });
    }
  });
  for (const nested of inner) {
    if (nested.mark.kind !== "substitution") entries.push({ ...nested, order });
    const fault = nested.mark.kind === "substitution" && substitute(nested, expansion, path);
    if (fault) return fault;
  }
  trimAround(use, definition);
  const [only] = content;
  become(node, content.length === 1 && only?.type === "text" ? only : { type: "span", children: content });
  return undefined;
}

/** Replaces the substitutions whose definitions are known, so that directives and roles see their text. */
export function substituteAll(parser: Parser): void {
  const { record, entries } = parser;
  for (const entry of entries.splice(0)) {
    if (entry.kind !== "use" || entry.mark.kind !== "substitution") {
      entries.push(entry);
      continue;
    }
    const { line, column } = placeOf(entry.node) ?? { line: 1, column: 1 };
    const limit = Math.min(record.substitutedSize + MOST_PER_USE, MOST_PER_PAGE);
    const expansion: Expansion = { parser, at: { line, column }, order: entry.order, limit, entries: [] };
    record.typedNames.set(entry.node, entry.mark.name);
    const fault = substitute(entry, expansion, []);
    if (fault) {
      parser.context[fault.rule === "limit" ? "error" : "warn"](fault.message, {
        rule: fault.rule,
        at: expansion.at,
      });
      become(entry.node, { ...n.inlineCode(`|${entry.mark.name}|`), classes: ["problem"] });
    } else for (const added of expansion.entries) entries.push(added);
  }
}
