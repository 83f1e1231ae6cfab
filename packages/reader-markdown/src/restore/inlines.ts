import type { Inline, Node, NodeOf } from "@shedu/doctree";
import { mocksFor } from "../definitions.js";
import { Draft } from "../parse/draft.js";
import { deeper, type Reading } from "../reading.js";
import { type Atom, type Atoms, clip, scanInlines } from "../scan/inlines.js";
import { lastBefore, type Span, spanOf } from "../source.js";

const PLAIN = /^[^\\`*_~&<[$:@\n]*$/;
const LEAD = "x\n";
/** A line indented so far can only continue a paragraph. */
const INDENT = "    ";

/** Parses lines as inline markup, whatever blocks they look like: for a title, a term or a role's text. */
export function parseFragment(typed: readonly Span[], reading: Reading): Inline[] {
  const { source } = reading;
  const lines = typed
    .map((line) => ({ start: source.trim(line).start, end: line.end }))
    .filter(({ start, end }) => start < end);
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) return [];
  const whole = source.trim({ start: first.start, end: last.end });
  const text = source.slice(whole);
  if (PLAIN.test(text) && !/www\./i.test(text) && !reading.grammar.candidate.test(text))
    return [{ type: "text", value: text, position: source.position(whole) }];

  const draft = new Draft(source, whole);
  let end = whole.start;
  for (const line of lines) {
    const indent = /[\p{L}\\]/u.test(source.text[line.start] ?? "") ? "" : INDENT;
    draft.replace({ start: end, end: line.start }, (line === first ? LEAD : "\n") + indent);
    end = line.end;
  }
  const atoms = scanInlines([{ lines }], draft, reading);
  draft.replace(
    { start: whole.end, end: whole.end },
    mocksFor(text, reading)
      .map((mock) => `\n\n${mock}`)
      .join(""),
  );
  const [paragraph] = draft.parse(reading.parse).children;
  if (paragraph?.type !== "paragraph") return [];

  const [lead] = paragraph.children;
  if (lead?.type === "text") lead.value = lead.value.slice(LEAD.length);
  if (lead?.type === "text" && lead.value === "") paragraph.children.shift();
  restoreInlines(paragraph, atoms, reading);
  return paragraph.children;
}

/** Puts the dialect's markup back within a node. */
export function restoreInlines(node: Node, atoms: Atoms, reading: Reading): void {
  const { start, end } = spanOf(node);
  const { all, filler } = atoms;
  const before = (offset: number): number => lastBefore(all, offset - 1, (atom) => atom.start);
  if (before(start) === before(end)) return;

  if ("children" in node) {
    const children: Node[] = [];
    for (const child of node.children) {
      if (child.type === "text" && child.value.includes(filler))
        for (const piece of split(child, all, before(spanOf(child).start) + 1, reading)) children.push(piece);
      else {
        restoreInlines(child, atoms, reading);
        children.push(child);
      }
    }
    (node as { children: Node[] }).children = children;
  }

  // An image's description, a title or an address holds no nodes, and gets back what was typed.
  const typed = all
    .slice(
      before(Math.max(start, "children" in node ? spanOf(node.children.at(-1) ?? {}).end : 0)) + 1,
      before(end) + 1,
    )
    .flatMap((atom) => atom.lines.map((line) => reading.source.slice(line)))
    .join("");
  let used = 0;
  for (const field of ["value", "alt", "url", "title"]) {
    const value: unknown = Reflect.get(node, field);
    if (typeof value === "string")
      Reflect.set(
        node,
        field,
        value.replaceAll(filler, () => typed[used++] ?? ""),
      );
  }
}

function split(text: NodeOf<"text">, atoms: Atom[], first: number, reading: Reading): Inline[] {
  const { source } = reading;
  const { value } = text;
  const pieces: Inline[] = [];
  let { start, end } = spanOf(text);
  let at = 0;
  const addText = (to: number, offset: number): void => {
    if (at < to)
      pieces.push({
        type: "text",
        value: value.slice(at, to),
        position: source.position({ start, end: offset }),
      });
  };
  for (let index = first; ; index++) {
    const atom = atoms[index];
    const found = value.indexOf(source.filler, at);
    if (!atom || found < 0) break;
    addText(found, atom.start);
    pieces.push(nodeOf(atom, reading));
    at = atom.lines.reduce((sum, line) => sum + line.end - line.start + 1, found - 1);
    start = atom.end;
  }
  addText(value.length, end);
  return pieces;
}

function nodeOf(atom: Atom, reading: Reading): Inline {
  const { source } = reading;
  const lines = clip(atom.lines, atom.inner);
  const text = atom.inCell ? source.join(lines).replaceAll("\\|", "|") : source.join(lines);
  const node = atom.read(
    { source: source.join(atom.lines), text, inner: atom.inner, lines },
    deeper(reading, atom.start),
  );
  return { ...node, position: source.position(atom) };
}
