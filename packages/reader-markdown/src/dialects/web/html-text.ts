import { type Block, type Inline, n } from "@shedu/doctree";

/** These tools take such a value as HTML. */
export function htmlText(html: string | undefined): Inline[] {
  return (html ?? "")
    .split(/(<\/?[a-z][^<>]*>|&#?\w+;)/i)
    .flatMap((value, index): Inline[] => (value ? [{ type: index % 2 ? "html" : "text", value }] : []));
}

export const htmlParagraph = (html: string | undefined): Block[] =>
  html ? [n.paragraph(htmlText(html))] : [];
