import { type Inline, n, type Place } from "@shedu/doctree";
import { hasPlainSigns, typeset } from "@shedu/reading";
import { type Line, type Position, placeIn } from "../lines.js";
import { normalName, singleSpaced } from "../names.js";
import type { Parser } from "../parser.js";
import { keepEscapes, markEscapes, undoEscapes } from "./characters.js";
import { noteReference, phraseReference, placeholder, reference, type Spot } from "./references.js";
import { readRole } from "./roles.js";
import { Scanner, type Token } from "./scan.js";
import { findAddresses } from "./standalone.js";

const MAY_HAVE_MARKUP = /[*`_|]/;
const MAY_HAVE_ADDRESS = /:\S|@/;

/** Finds the places of offsets into the joined lines. They must be asked for in order. */
function locator(lines: Line[]): (offset: number) => Place {
  let [index, start] = [0, 0];
  return (offset) => {
    let line = lines[index] as Line;
    while (offset > start + line.text.length && index + 1 < lines.length) {
      start += line.text.length + 1;
      line = lines[++index] as Line;
    }
    return placeIn(line, offset - start);
  };
}

function textWithin(value: string, { start, end }: Position, margin: number): Inline {
  const position = {
    start: { line: start.line, column: start.column + margin },
    end: { line: end.line, column: Math.max(end.column - margin, 1) },
  };
  return { type: "text", value: undoEscapes(value), position };
}

function nodeOf(token: Token, source: string, spot: Spot): Inline {
  const { kind, content, suffix = "" } = token;
  const { parser, position } = spot;
  switch (kind) {
    case "emphasis":
    case "strong":
      return { type: kind, children: [textWithin(content, position, kind === "strong" ? 2 : 1)], position };
    case "literal":
      return { type: "inlineCode", value: keepEscapes(content), position };
    case "target": {
      const node: Inline = { type: "span", children: [textWithin(content, position, 2)], position };
      const place = parser.lasting(position.start);
      parser.add({ kind: "target", name: normalName(undoEscapes(content)), node, origin: "inline", place });
      return node;
    }
    case "substitution": {
      const name = singleSpaced(undoEscapes(content));
      const inner = placeholder({ kind: "substitution", name }, [n.text(name)], spot);
      return suffix ? reference(name, suffix, [inner], spot) : inner;
    }
    case "reference":
      return reference(content, suffix, [textWithin(content, position, 0)], spot);
    case "note":
      return noteReference(content, spot);
    case "unclosed":
      parser.warn(
        `Nothing closes this "${content}". If it is meant as text, put a backslash before it.`,
        "unclosed-markup",
        position.start,
      );
      return { type: "text", value: content, position };
    case "interpreted":
      if (suffix && (token.role || /^:.*_$/.test(suffix))) {
        parser.warn(
          "Text in backquotes takes one role, or is a reference, but not both.",
          "bad-role",
          position.start,
        );
        return { type: "inlineCode", value: source, classes: ["problem"], position };
      }
      if (suffix.startsWith("_")) return phraseReference(content, suffix, spot);
      return readRole(token.role ?? suffix.slice(1, -1), content, source, spot);
  }
}

/** Reads the inline markup of some lines. */
export function readInlines(lines: Line[], parser: Parser): Inline[] {
  const nodes: Inline[] = [];
  const typed = lines.length === 1 ? (lines[0] as Line).text : lines.map(({ text }) => text).join("\n");
  const text = markEscapes(typed);
  const locate = locator(lines);
  const between = (start: number, end: number): Position => ({ start: locate(start), end: locate(end) });

  const isProse = parser.smartQuotes && hasPlainSigns(text);
  const noteProse = (node: Inline | undefined, start: number, end: number): void => {
    if (isProse && node)
      parser.record.typeset.set(
        node,
        undoEscapes(typeset(text, start, end, parser.context.settings.language)),
      );
  };
  const addText = (start: number, end: number): void => {
    const value = undoEscapes(text.slice(start, end));
    if (!value) return;
    nodes.push({ type: "text", value, position: between(start, end) });
    noteProse(nodes.at(-1), start, end);
  };
  const addPlain = (from: number, to: number): void => {
    const plain = text.slice(from, to);
    let done = from;
    for (const { start, end, url } of MAY_HAVE_ADDRESS.test(plain) ? findAddresses(plain) : []) {
      addText(done, from + start);
      const position = between(from + start, from + end);
      nodes.push({
        type: "link",
        url,
        children: [textWithin(plain.slice(start, end), position, 0)],
        position,
      });
      done = from + end;
    }
    addText(done, to);
  };

  let done = 0;
  const scanner = MAY_HAVE_MARKUP.test(text) ? new Scanner(text) : undefined;
  for (let token = scanner?.next(); token; token = scanner?.next()) {
    addPlain(done, token.start);
    const spot = { parser, siblings: nodes, position: between(token.start, token.end) };
    const node = nodeOf(token, typed.slice(token.start, token.end), spot);
    if (node.type === "emphasis" || node.type === "strong") {
      const margin = node.type === "strong" ? 2 : 1;
      noteProse(node.children[0], token.start + margin, token.end - margin);
    }
    nodes.push(node);
    done = token.end;
  }
  addPlain(done, text.length);
  return nodes;
}
