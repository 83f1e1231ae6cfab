import type { Inline, Node, NodeOf } from "@shedu/doctree";
import { mockDefinition } from "../definitions.js";
import { Draft } from "../parse/draft.js";
import { NESTING_LIMIT, nestedTooDeeply, type Reading } from "../reading.js";
import { type Atom, type Atoms, clip, scanInlines } from "../scan/inlines.js";
import { BRACKETED, identifierOf } from "../scan/reference-labels.js";
import { lastBefore, type Span, spanOf } from "../source.js";

const PLAIN = /^[^\\`*_~&<[$:@\n]*$/;
const LEAD = "x\n";
/** A line indented so far can only continue a paragraph. */
const INDENT = "    ";

/** Parses lines as inline markup, whatever blocks they look like: for a title, a term or a role's text. */
export function parseFragment(typed: readonly Span[], reading: Reading, depth = 0): Inline[] {
  const { source } = reading;
  const lines = typed
    .map((line) => ({ start: source.trim(line).start, end: line.end }))
    .filter(({ start, end }) => start < end);
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) return [];
  const whole = source.trim({ start: first.start, end: last.end });
  const text = source.slice(whole);
  if (PLAIN.test(text) && !/www\./i.test(text))
    return [{ type: "text", value: text, position: source.position(whole) }];
  if (depth > NESTING_LIMIT) throw nestedTooDeeply(source, whole.start);

  const draft = new Draft(source, whole);
  let end = whole.start;
  for (const line of lines) {
    const indent = /[\p{L}\\]/u.test(source.text[line.start] ?? "") ? "" : INDENT;
    draft.replace({ start: end, end: line.start }, (line === first ? LEAD : "\n") + indent);
    end = line.end;
  }
  const atoms = scanInlines([{ lines }], draft, reading);
  draft.replace({ start: whole.end, end: whole.end }, definitionsFor(text, reading));
  const [paragraph] = draft.parse(reading.parse).children;
  if (paragraph?.type !== "paragraph") return [];

  const [lead] = paragraph.children;
  if (lead?.type === "text") lead.value = lead.value.slice(LEAD.length);
  if (lead?.type === "text" && lead.value === "") paragraph.children.shift();
  restoreInlines(paragraph, atoms, reading, depth);
  return paragraph.children;
}

/** Brackets are a reference only where they are defined, so a fragment is parsed with mock definitions. */
function definitionsFor(text: string, { references }: Reading): string {
  const labels = [...text.matchAll(BRACKETED)].map(([, label = ""]) => identifierOf(label));
  return [...new Set(labels)]
    .map((label) => (references.has(label) ? `\n\n${mockDefinition(label)}` : ""))
    .join("");
}

/** Puts the roles and maths back within a node. */
export function restoreInlines(node: Node, atoms: Atoms, reading: Reading, depth = 0): void {
  const { start, end } = spanOf(node);
  const { all, filler } = atoms;
  const before = (offset: number): number => lastBefore(all, offset - 1, (atom) => atom.start);
  if (before(start) === before(end)) return;

  if ("children" in node) {
    const children: Node[] = [];
    for (const child of node.children) {
      if (child.type === "text" && child.value.includes(filler))
        for (const piece of split(child, all, before(spanOf(child).start) + 1, reading, depth))
          children.push(piece);
      else {
        restoreInlines(child, atoms, reading, depth);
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

function split(
  text: NodeOf<"text">,
  atoms: Atom[],
  first: number,
  reading: Reading,
  depth: number,
): Inline[] {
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
    pieces.push(nodeOf(atom, reading, depth));
    at = atom.lines.reduce((sum, line) => sum + line.end - line.start + 1, found - 1);
    start = atom.end;
  }
  addText(value.length, end);
  return pieces;
}

function nodeOf(atom: Atom, reading: Reading, depth: number): Inline {
  const { source, context } = reading;
  const position = source.position(atom);
  const lines = clip(atom.lines, atom.inner);
  const inner = atom.inCell ? source.join(lines).replaceAll("\\|", "|") : source.join(lines);
  if (!atom.role) return { type: "inlineMath", value: inner.trim(), position };

  const text = inner.replace(/\\([[\]])|\\\\/g, (typed, bracket?: string) => bracket ?? typed);
  const role = context.role(atom.role.name);
  const plain: Inline[] = text ? [{ type: "text", value: text, position: source.position(atom.inner) }] : [];
  const children = !role || role.markup ? parseFragment(lines, reading, depth + 1) : plain;
  return { type: "role", ...atom.role, source: source.join(atom.lines), text, children, position };
}
