import { type NodeOf, n, type Root, walk } from "@shedu/doctree";
import { type FileChild, FootnoteReferenceRun, type ParagraphChild, TextRun } from "docx";
import { body, flush } from "./blocks.js";
import { type Book, bookmarkName, internalLink } from "./book.js";
import { FIELD_END, fieldStart } from "./fields.js";
import { type Chapter, paragraph, type State } from "./state.js";
import { textRuns } from "./text-runs.js";

/**
 * Numbers the notes that become Word's footnotes: those with a number for a marker that the text refers to. A
 * citation, or a note that only another refers to, stays at the end of its page.
 */
export function numberFootnotes(tree: Root, { notes }: Chapter, { footnoteNumbers }: Book): void {
  walk(tree, (node) => {
    const note = node.type === "footnoteReference" ? notes.get(node.anchor) : undefined;
    if (note && /^\d+$/.test(note.marker ?? "") && !footnoteNumbers.has(note))
      footnoteNumbers.set(note, footnoteNumbers.size + 1);
    return node.type !== "footnoteDefinition";
  });
}

function noteContent({ children }: NodeOf<"footnoteDefinition">, state: State): FileChild[] {
  const { book, chapter } = state;
  const pending = { content: [new TextRun(" ")] };
  const inner: State = {
    book,
    chapter,
    pending,
    part: "notes",
    width: book.textArea.width,
    indent: 0,
    style: "FootnoteText",
  };
  // The number goes into the first paragraph, so there must be one.
  const opening = children[0]?.type === "paragraph" ? [] : [paragraph([], inner)];
  return [...opening, ...body(children, inner), ...flush(inner)];
}

export function footnoteReference(
  node: NodeOf<"footnoteReference">,
  state: State,
  inLink: boolean,
): ParagraphChild[] {
  const { book, chapter, part } = state;
  const note = chapter.notes.get(node.anchor);
  const number = note && book.footnoteNumbers.get(note);
  const name = bookmarkName(chapter.name, node.anchor);
  if (!note || !number) {
    const marker = textRuns(`[${node.marker ?? node.identifier}]`, note && { style: "Hyperlink" });
    return note && !inLink ? [internalLink(name, marker)] : marker;
  }
  // Word gives a footnote one mark, which is not in another. Any other mention is a field that repeats its number.
  if (part === "notes" || book.footnotes.has(number))
    return [
      book.verbatim(fieldStart(`NOTEREF ${name} \\f \\h`)),
      ...textRuns(String(number), { style: "FootnoteReference" }),
      book.verbatim(FIELD_END),
    ];
  book.footnotes.set(number, noteContent(note, state));
  return book.bookmark(name, [new FootnoteReferenceRun(number)]);
}

export function footnoteDefinition(node: NodeOf<"footnoteDefinition">, state: State): FileChild[] {
  if (state.book.footnoteNumbers.has(node)) return [];
  state.pending.content.push(
    ...state.book.bookmark(bookmarkName(state.chapter.name, node.id)),
    ...textRuns(`[${node.marker ?? node.identifier}] `),
  );
  return body(
    node.children[0]?.type === "paragraph" ? node.children : [n.paragraph([]), ...node.children],
    state,
  );
}
