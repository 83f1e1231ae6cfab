import type { NodeOf } from "@shedu/doctree";
import { matchAt, type Source, spanOf } from "../source.js";

const MARKER = /^\[!(note|tip|important|warning|caution)\](?:\n|$)/i;
const TYPED_MARKER = /\[!\w+\][ \t]*(?:\n[ \t>]*|$)/y;

/** GitHub's `> [!NOTE]`, which must be alone on the first line of its quote. */
export function alertToAdmonition(
  quote: NodeOf<"blockquote">,
  source: Source,
): NodeOf<"admonition"> | undefined {
  const [paragraph] = quote.children;
  if (paragraph?.type !== "paragraph") return undefined;
  const [text] = paragraph.children;
  if (text?.type !== "text") return undefined;
  const [marker, kind] = MARKER.exec(text.value) ?? [];
  const { start, end } = spanOf(text);
  const typed = marker && matchAt(TYPED_MARKER, source.text, start)?.[0];
  if (!typed || !kind) return undefined;

  text.value = text.value.slice(marker.length);
  if (text.value) text.position = source.position({ start: start + typed.length, end });
  else paragraph.children.splice(0, paragraph.children[1]?.type === "break" ? 2 : 1);
  const [first] = paragraph.children;
  if (first) paragraph.position = source.position({ start: spanOf(first).start, end: spanOf(paragraph).end });
  else quote.children.shift();
  return { type: "admonition", kind: kind.toLowerCase(), children: quote.children, position: quote.position };
}
