import { type Node, textOf } from "@shedu/doctree";
import { handle, type InlineHandlers, isAbsoluteUrl } from "@shedu/writing";
import { escaped } from "./roff.js";

/** Roff remembers only one earlier font, so each change names the whole of it. */
export interface Font {
  bold?: boolean;
  italic?: boolean;
}

const fontCode = ({ bold, italic }: Font): string =>
  bold && italic ? "\\f(BI" : bold ? "\\fB" : italic ? "\\fI" : "\\fR";

const words = (text: string): string => escaped(text.replace(/[ \t\n]+/g, " "));
const content = ({ children }: { children: readonly Node[] }, font: Font): string =>
  children.map((node) => handle(handlers, node, font)).join("");

export function styled(children: readonly Node[], outer: Font, change: Font): string {
  const font = { ...outer, ...change };
  const text = content({ children }, font);
  return text.trim() && fontCode(font) !== fontCode(outer) ? fontCode(font) + text + fontCode(outer) : text;
}

const handlers: InlineHandlers<Font, string> = {
  break: () => "\n",
  delete: (node, font) => `[\\-${content(node, font)}\\-]`,
  download: content,
  emphasis: ({ children }, font) => styled(children, font, { italic: true }),
  footnoteReference: ({ marker, identifier }) => `[${words(marker ?? identifier)}]`,
  image: ({ alt }) => (alt ? `[${words(alt)}]` : ""),
  inlineCode: ({ value }, font) => styled([{ type: "text", value }], font, { bold: true }),
  inlineMath: ({ value }) => words(value),
  link(node, font) {
    const isBare = !isAbsoluteUrl(node.url) || node.url.replace(/^mailto:/, "") === textOf(node);
    return content(node, font) + (isBare ? "" : ` <${words(node.url).replaceAll("/", "/\\:")}>`);
  },
  raw: ({ value }) => value,
  span(node, font) {
    if (node.kind === "keyboard") return styled(node.children, font, { bold: true });
    if (node.kind === "subscript" || node.kind === "superscript")
      return `${node.kind === "subscript" ? "_" : "\\(ha"}${content(node, font)}`;
    return (
      content(node, font) + (node.kind === "abbreviation" && node.title ? ` (${words(node.title)})` : "")
    );
  },
  strong: ({ children }, font) => styled(children, font, { bold: true }),
  target: () => "",
  text: ({ value }) => words(value),
  xref: ({ children }, font) =>
    styled(children, font, { italic: !children.some(({ type }) => type === "inlineCode") }),
};

export const inlineText = (children: readonly Node[], font: Font = {}): string => styled(children, {}, font);
