import type { Block, NodeOf } from "@shedu/doctree";
import type { BlockRule } from "../../dialect.js";
import { parseBlocks } from "../../parse-blocks.js";
import type { Reading } from "../../reading.js";
import { parseFragment } from "../../restore/inlines.js";
import { isSpace, type Line, matchAt, type Source, type Span } from "../../source.js";
import { indentOf, marginOf, outdented } from "../common/indents.js";

type Item = NodeOf<"definitionTerm" | "definitionDescription">;

/** Not the rule under the head of a table, as in `:-: | :-:`. */
const FIELD = /:(?![-\s])[^:\n]+:(?![^ \t\n])/y;

/** Takes away the indent that the indented lines share. */
function dedent(lines: Line[], source: Source): Span[] {
  const indented = lines.filter((line) => indentOf(line, source) > 0);
  return outdented(lines, marginOf(indented, source), source);
}

/** Each line that starts an entry, with the lines that follow it. */
function entriesOf(lines: Line[], startsEntry: (line: Line) => boolean): Array<{ head: Line; rest: Line[] }> {
  const entries: Array<{ head: Line; rest: Line[] }> = [];
  for (const line of lines) {
    const last = entries.at(-1);
    if (last && !startsEntry(line)) last.rest.push(line);
    else entries.push({ head: line, rest: [] });
  }
  return entries;
}

const term = (span: Span, reading: Reading): Item => ({
  type: "definitionTerm",
  children: parseFragment([span], reading),
  position: reading.source.position(span),
});

function readFields(lines: Line[], reading: Reading): Block[] {
  const { source } = reading;
  const markerOf = ({ start }: Line): string | undefined => matchAt(FIELD, source.text, start)?.[0];
  const children = entriesOf(lines, (line) => markerOf(line) !== undefined).flatMap(
    ({ head, rest }): Item[] => {
      const after = head.start + (markerOf(head)?.length ?? 0);
      const body = [source.trim({ start: after, end: head.end }), ...dedent(rest, source)];
      return [
        term({ start: head.start + 1, end: after - 1 }, reading),
        {
          type: "definitionDescription",
          children: parseBlocks(body, reading),
          position: source.position(head),
        },
      ];
    },
  );
  return [{ type: "definitionList", kind: "fields", children }];
}

/** `:name: body`, whose later lines are indented. */
export const fieldList: BlockRule = {
  starts: ":",
  open({ cursor: opening }) {
    if (!opening.match(FIELD)) return undefined;
    const { indent } = opening;
    let followsBlank = false;
    return {
      read: readFields,
      takes(cursor) {
        const isLazy = !followsBlank && /\p{L}/u.test(cursor.character ?? "");
        followsBlank = cursor.blank;
        if (!(cursor.blank || cursor.indent > indent || cursor.match(FIELD) || isLazy)) return undefined;
        cursor.skipIndent(indent);
        return "more";
      },
    };
  },
};

/** Sphinx's form of a glossary: terms, and their meaning indented under them. Nothing, for a definition list. */
export function glossaryList(lines: Line[], reading: Reading): Block[] | undefined {
  const { source } = reading;
  const startsWithColon = (line: Line): boolean => /^:[ \t]/.test(source.slice(line));
  if (!lines[0] || (reading.grammar.dialect.descriptionMarkers && lines.some(startsWithColon)))
    return undefined;
  const flush = outdented(lines, indentOf(lines[0], source), source);
  const isTerm = ({ start, end }: Line): boolean => start < end && !isSpace(source.text[start]);
  const children = entriesOf(flush, isTerm).flatMap(({ head, rest }): Item[] => {
    if (/^(?:%|\.\. )/.test(source.slice(head))) return [];
    // What follows ` : ` only says where the general index files the term.
    const length = source.slice(head).split(" : ", 1)[0]?.length ?? 0;
    const blocks = parseBlocks(dedent(rest, source), reading);
    const meaning: Item[] = blocks.length > 0 ? [{ type: "definitionDescription", children: blocks }] : [];
    return [term({ start: head.start, end: head.start + length }, reading), ...meaning];
  });
  return [{ type: "definitionList", children }];
}
