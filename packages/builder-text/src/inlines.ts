import { type Node, textOf } from "@shedu/doctree";
import { handle, type InlineHandlers, wrap } from "@shedu/writing";
import stringWidth from "string-width";

const collapse = (text: string): string => text.replace(/[ \t\n]+/g, " ");
const content = ({ children }: { children: Node[] }): string => inlineText(children);

function script(sign: string, text: string): string {
  return /^[\p{L}\p{N}]+$/u.test(text) && (text.length === 1 || /^\d+$/.test(text))
    ? sign + text
    : `${sign}(${text})`;
}

const handlers: InlineHandlers<undefined, string> = {
  break: () => "\n",
  delete: (node) => `~~${content(node)}~~`,
  download: content,
  emphasis: content,
  footnoteReference: ({ marker, identifier }) => `[${marker ?? identifier}]`,
  image: ({ alt }) => (alt ? `[${collapse(alt)}]` : ""),
  inlineCode: ({ value }) => collapse(value),
  inlineMath: ({ value }) => collapse(value),
  link(node) {
    const isBare = !node.url || node.url.replace(/^(mailto:|http:\/\/(?=www\.))/, "") === textOf(node);
    return isBare ? content(node) : `${content(node)} <${node.url}>`;
  },
  raw: ({ value }) => value,
  span(node) {
    if (node.kind === "subscript") return script("_", content(node));
    if (node.kind === "superscript") return script("^", content(node));
    return node.kind === "abbreviation" && node.title ? `${content(node)} (${node.title})` : content(node);
  },
  strong: content,
  target: () => "",
  text: ({ value }) => collapse(value),
  xref: content,
};

const inlineText = (nodes: readonly Node[]): string =>
  nodes.map((node) => handle(handlers, node, undefined)).join("");

const IDEOGRAPH = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]`;
/** After a space; or, in Chinese and Japanese, before any letter that follows a letter or a stop. */
const BREAK = new RegExp(`(?<= )|(?<=${IDEOGRAPH}|[、。，；：！？ー])(?=${IDEOGRAPH})`, "u");

/** Inline content as wrapped lines. */
export function fill(nodes: readonly Node[], width: number): string[] {
  const lines = inlineText(nodes).split("\n");
  return lines.flatMap((line) => wrap(collapse(line).replace(/^ /, "").split(BREAK), width, stringWidth));
}
