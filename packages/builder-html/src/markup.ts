import type { ElementContent, Literal } from "hast";

/** HTML that is written as it is. */
interface Verbatim extends Literal {
  type: "raw";
}

/** A piece of a page: a hast node, the result of `markup`, or a list. A string is text, and is escaped. */
export type Html = ElementContent | Verbatim | string | number | false | null | undefined | readonly Html[];

const ESCAPES = new Map([
  ["&", "&amp;"],
  ["<", "&lt;"],
  [">", "&gt;"],
  ['"', "&quot;"],
  ["'", "&#39;"],
]);
const SPECIAL = /[&<>"']/;

/** Makes text safe between tags and in a quoted attribute. */
export const escapeHtml = (text: string): string =>
  SPECIAL.test(text) ? text.replace(/[&<>"']/g, (character) => ESCAPES.get(character) ?? "") : text;

export const verbatim = (value: string): Verbatim => ({ type: "raw", value });

/** Flattens a piece of a page into hast nodes. Text is escaped at once, and joined to the markup around it. */
export function nodesOf(content: Html): Array<ElementContent | Verbatim> {
  const nodes: Array<ElementContent | Verbatim> = [];
  let pending = "";
  const add = (item: Html): void => {
    if (typeof item === "string") pending += escapeHtml(item);
    else if (typeof item === "number") pending += item;
    else if (!item) return;
    else if (Array.isArray(item)) for (const part of item) add(part);
    else if (!("type" in item)) throw new TypeError("expected text, markup or a hast node");
    else if (item.type === "raw") pending += item.value;
    else {
      if (pending) nodes.push(verbatim(pending));
      pending = "";
      nodes.push(item);
    }
  };
  add(content);
  if (pending) nodes.push(verbatim(pending));
  return nodes;
}

/**
 * Writes HTML as a template. Strings that are put into it are escaped, so quote your attributes.
 *
 * @example
 * markup`<a href="${url}">${title}</a>`
 */
export function markup(template: TemplateStringsArray, ...values: Html[]): Html {
  const parts: Html[] = [];
  for (const [index, text] of template.entries()) parts.push(verbatim(text), values[index]);
  return nodesOf(parts);
}
