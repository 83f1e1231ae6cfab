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

export type Piece = ElementContent | Verbatim;

const HAST_TYPES: ReadonlySet<unknown> = new Set(["comment", "doctype", "element", "raw", "root", "text"]);

export const isPromise = (value: unknown): value is Promise<unknown> =>
  typeof (value as Promise<unknown> | undefined)?.then === "function";

function unexpected(item: unknown): TypeError {
  const type = (item as { type?: unknown } | undefined)?.type;
  const found = isPromise(item)
    ? ', but got a promise. Is an "await" missing?'
    : typeof type === "string" && `, but got a "${type}" node. Pass it to "render" first.`;
  return new TypeError(`expected text, markup or a hast node${found || ""}`);
}

/** Adds content to `nodes`. `pending` is the markup before it that is no node yet, and so is the result. */
function flatten(item: Html, nodes: Piece[], pending: string): string {
  if (typeof item === "string") return pending + escapeHtml(item);
  if (typeof item === "number") return pending + item;
  if (!item) return pending;
  if (Array.isArray(item))
    return item.reduce((before: string, part) => flatten(part, nodes, before), pending);
  if (typeof item !== "object" || !("type" in item)) throw unexpected(item);
  if (item.type === "raw") return pending + item.value;
  if (pending) nodes.push(verbatim(pending));
  nodes.push(item);
  return "";
}

/** Flattens a piece of a page into hast nodes. Text is escaped at once, and joined to the markup around it. */
export function nodesOf(content: Html): Piece[] {
  const nodes: Piece[] = [];
  const rest = flatten(content, nodes, "");
  if (rest) nodes.push(verbatim(rest));
  return nodes;
}

function check(nodes: readonly Piece[]): void {
  for (const node of nodes) {
    if (!HAST_TYPES.has(node?.type)) throw unexpected(node);
    if ("children" in node) check(node.children);
  }
}

/** `nodesOf` for a plugin's HTML. What cannot be written throws here, where the plugin is known, and not at the end. */
export function checkedNodesOf(content: Html): Piece[] {
  const nodes = nodesOf(content);
  check(nodes);
  return nodes;
}

/**
 * Writes HTML as a template. Strings that are put into it are escaped, so quote your attributes.
 *
 * @example
 * markup`<a href="${url}">${title}</a>`
 */
export function markup(template: TemplateStringsArray, ...values: Html[]): Html {
  const nodes: Piece[] = [];
  const rest = template.reduce((before, text, index) => flatten(values[index], nodes, before + text), "");
  if (rest) nodes.push(verbatim(rest));
  return nodes;
}
