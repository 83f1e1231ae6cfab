import { n } from "@shedu/doctree";
import { collection, type Directive, directive, InputError, option, type Role, role } from "@shedu/engine";
import type { IndexEntry } from "../nodes.js";

export const indexEntries = collection<IndexEntry & { id: string }>("shedu/index-entries");

const PARTS = new Map([
  ["single", [1, 2]],
  ["pair", [2]],
  ["triple", [3]],
  ["see", [2]],
  ["seealso", [2]],
]);

/** Words that the Python documentation puts before a name, to index it under both. */
const CATEGORIES = new Set(["module", "keyword", "operator", "object", "exception", "statement", "builtin"]);

const TYPED_ENTRY = new RegExp(`^\\s*!?\\s*(${[...PARTS.keys(), ...CATEGORIES].join("|")}):`);

function entriesOf(type: string, text: string): IndexEntry[] {
  const parts = text.split(";").map((part) => part.trim());
  // A subterm may itself hold semicolons.
  if (type !== "triple" && parts.length > 2)
    parts.splice(1, parts.length, text.slice(text.indexOf(";") + 1).trim());
  const [first = "", second = "", third = ""] = parts;
  if (type === "single")
    return first ? [{ term: first, ...(second && { subterm: second }) }] : [{ term: text.trim() }];
  if (!PARTS.get(type)?.includes(parts.filter(Boolean).length)) {
    const cause = `An index entry of type "${type}" has ${PARTS.get(type)?.[0]} parts, separated by semicolons: "${text.trim()}" does not.`;
    throw new InputError(cause, { rule: "bad-index-entry", severity: "warning" });
  }
  if (type === "see" || type === "seealso")
    return [{ term: first, see: { term: second, also: type === "seealso" } }];
  if (type === "pair")
    return [
      { term: first, subterm: second },
      { term: second, subterm: first },
    ];
  return [
    { term: first, subterm: `${second} ${third}` },
    { term: second, subterm: `${third}, ${first}` },
    { term: third, subterm: `${first} ${second}` },
  ];
}

/** Reads `a, b`, `single: a; b`, `pair: a; b`, `triple: a; b; c`, `see: a; b` or `seealso: a; b`. `!` marks a main entry. */
export function parseIndexLine(line: string): IndexEntry[] {
  const [, main, type = "", rest = ""] = /^\s*(!)?\s*(\w+):(.*)$/s.exec(line) ?? [];
  const mark = (isMain: unknown, entries: IndexEntry[]): IndexEntry[] =>
    isMain ? entries.map((entry) => ({ ...entry, main: true })) : entries;
  if (PARTS.has(type)) return mark(main, entriesOf(type, rest));
  if (CATEGORIES.has(type)) return mark(main, entriesOf("pair", `${type};${rest}`));
  return line.split(",").flatMap((term) => {
    const [, isMain, text] = /^\s*(!(?=.))?(.*)$/s.exec(term) ?? [];
    return text?.trim() ? mark(isMain, entriesOf("single", text)) : [];
  });
}

export const indexDirective: Directive = directive({
  description:
    "Adds entries to the general index, one to a line: `a, b`, `single: a; b`, `pair: a; b` or `see: a; b`.",
  argument: option.string("The entries."),
  body: "raw",
  async read({ argument = "", body }, page) {
    const entriesIn = (text: string): IndexEntry[] => text.split("\n").flatMap(parseIndexLine);
    // There the entries end at a blank line, so text after it was indented by mistake.
    const isProse =
      page.syntax === "rst" && argument !== "" && body.text.trim() !== "" && !TYPED_ENTRY.test(body.text);
    if (!isProse) return n.target({ indexed: entriesIn(`${argument}\n${body.text}`) });
    page.warn('"index" takes no body.', { rule: "unexpected-body", at: body.place });
    return [n.target({ indexed: entriesIn(argument) }), ...(await page.parse(body))];
  },
});

export const indexRole: Role = role({
  description: "Shows its text, and adds it to the general index.",
  markup: true,
  options: { to: option.string("The index entry, if it is not the text.") },
  read({ text, content, options }) {
    if (options.to !== undefined) return [n.target({ indexed: parseIndexLine(options.to) }), ...content];
    const term = text.replace(/^!/, "");
    return [
      n.target({ indexed: [{ term, ...(term !== text && { main: true }) }] }),
      ...(term === text ? content : [n.text(term)]),
    ];
  },
});
