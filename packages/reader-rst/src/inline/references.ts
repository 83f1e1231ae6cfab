import { type Inline, n } from "@shedu/doctree";
import type { Position } from "../lines.js";
import { normalName } from "../names.js";
import type { Mark, Placeholder } from "../page-record.js";
import type { Parser } from "../parser.js";
import { undoEscapes } from "./characters.js";
import { startsWithAddress, urlOf } from "./standalone.js";

/** Where a piece of inline markup stands. */
export interface Spot {
  parser: Parser;
  siblings: Inline[];
  position: Position;
}

export function placeholder(
  meaning: Mark,
  children: Inline[],
  { parser, siblings, position }: Spot,
): Placeholder {
  const mark = { ...meaning, key: parser.record.placeholders++ };
  const node: Placeholder = { type: "span", pending: mark, children, position };
  parser.add({ kind: "use", node, mark, siblings, index: siblings.length });
  return node;
}

export const reference = (name: string, underscores: string, children: Inline[], spot: Spot): Inline =>
  placeholder(
    { kind: underscores === "__" ? "anonymous" : "reference", name: normalName(name) },
    children,
    spot,
  );

export const isFootnoteLabel = (label: string): boolean => /^(?:[#*]|\d+$)/.test(label);

export const noteReference = (label: string, spot: Spot): Inline =>
  placeholder(
    { kind: isFootnoteLabel(label) ? "footnote" : "citation", name: label },
    [n.text(`[${label}]`)],
    spot,
  );

const EMBEDDED = /(?<=^|[ \n])<(?!\s)((?:[^<>\0]|\0.)+)(?<!\s)>$/s;

/** A reference in backquotes, which may end with its own URL or alias in angle brackets. */
export function phraseReference(content: string, underscores: string, spot: Spot): Inline {
  const { parser, position } = spot;
  const embedded = content.endsWith(">") ? EMBEDDED.exec(content) : null;
  const target = embedded?.[1];
  if (!embedded || !target)
    return reference(undoEscapes(content), underscores, [n.text(undoEscapes(content))], spot);

  const isAlias = target.endsWith("_") && !target.endsWith("\0_") && !startsWithAddress(target);
  const destination = isAlias ? normalName(undoEscapes(target.slice(0, -1))) : urlOf(target);
  const text = undoEscapes(content.slice(0, embedded.index).trimEnd()) || destination;
  if (underscores === "_") {
    const place = parser.lasting(position.start);
    parser.add({
      kind: "target",
      name: normalName(text),
      [isAlias ? "alias" : "url"]: destination,
      origin: "inline",
      place,
    });
  }
  return isAlias
    ? reference(destination, "_", [n.text(text)], spot)
    : { type: "link", url: destination, children: [n.text(text)], position };
}
