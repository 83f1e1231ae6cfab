import type { Element } from "hast";
import { toHtml } from "hast-util-to-html";
import { type Html, nodesOf, type Piece } from "./markup.js";

const SETTINGS = { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } };

/** Elements that HTML has no special rule for, and the attributes that they commonly have. */
const ORDINARY_TAGS = new Set(
  "a blockquote code dd div dl dt em h1 h2 h3 h4 h5 h6 li ol p pre span strong table tbody td th thead tr ul".split(
    " ",
  ),
);
const ORDINARY_ATTRIBUTES = new Map(
  Object.entries({
    ariaLabel: "aria-label",
    className: "class",
    dataKind: "data-kind",
    href: "href",
    id: "id",
    role: "role",
  }),
);
const NEEDS_ESCAPE = /["&'`\0]/;

function openingTag({ tagName, properties }: Element): string | undefined {
  if (!ORDINARY_TAGS.has(tagName)) return undefined;
  let tag = `<${tagName}`;
  for (const key in properties) {
    const given = properties[key];
    if (given === undefined) continue;
    const name = ORDINARY_ATTRIBUTES.get(key);
    const value = Array.isArray(given) ? given.join(" ").trim() : given;
    if (!name || typeof value !== "string" || NEEDS_ESCAPE.test(value)) return undefined;
    tag += ` ${name}="${value}"`;
  }
  return `${tag}>`;
}

/** Nearly all of a page is ordinary, and is written here faster than by `toHtml`, with the same result. */
function write(nodes: readonly Piece[]): string {
  let html = "";
  for (const node of nodes) {
    const opening = node.type === "element" && openingTag(node);
    if (opening) html += `${opening}${write(node.children)}</${node.tagName}>`;
    else if (node.type === "raw" || (node.type === "text" && !/[<&]/.test(node.value))) html += node.value;
    else html += toHtml(node, SETTINGS);
  }
  return html;
}

export const serialize = (content: Html): string => write(nodesOf(content));
