import type { NodeOf } from "@shedu/doctree";
import { blocksOf } from "./blocks.js";
import type { State } from "./book.js";
import { call, content, string, text } from "./typst.js";

/** A note with a number goes to the foot of the page that first cites it. A citation stays in its list. */
export function footnoteOf(node: NodeOf<"footnoteReference">, state: State): string {
  const { book, chapter } = state;
  const [note, marker] = [chapter.notes.get(node.anchor), node.marker ?? node.identifier];
  const known = note && book.writtenNotes.get(note);
  if (known) return call("footnote", [`label(${string(known)})`]);
  if (!note || !/^\d+$/.test(marker) || state.hoisted)
    return call("refer", [book.labelOf(chapter.name, node.anchor) ?? "none", content(text(`[${marker}]`))]);
  const label = `n${book.writtenNotes.size}`;
  book.writtenNotes.set(note, label);
  return `${call("footnote", [content(book.anchor(chapter.name, note.id) + blocksOf(note, state))])}<${label}>`;
}
