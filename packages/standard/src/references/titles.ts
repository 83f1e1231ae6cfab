import { type Inline, type Node, n, textOf } from "@shedu/doctree";
import { collection, type Facts } from "@shedu/engine";

/** What of a node can stand within a link on another page: how it looks, but no link, note, image or id. */
function looksOf(node: Node): Inline[] {
  const classes = node.classes && { classes: node.classes };
  switch (node.type) {
    case "inlineCode":
    case "inlineMath":
      return [{ type: node.type, value: node.value, ...classes }];
    case "delete":
    case "emphasis":
    case "strong":
      return [{ type: node.type, children: node.children.flatMap(looksOf), ...classes }];
    case "span": {
      const children = node.children.flatMap(looksOf);
      return node.kind || classes ? [n.span({ kind: node.kind, ...classes }, children)] : children;
    }
    case "deferred":
      return node.shown === undefined ? node.children.flatMap(looksOf) : [n.text(node.shown)];
    default:
      return "children" in node ? node.children.flatMap(looksOf) : textOf(node) ? [n.text(textOf(node))] : [];
  }
}

/** The content of a heading or caption, to show in links to it. Nothing if its text says it all. */
export function markupOf(title: Node): Inline[] | undefined {
  const children: Node[] = "children" in title ? title.children : [];
  if (children.every(({ type }) => type === "text")) return undefined;
  const content = children.flatMap(looksOf);
  const [first, last] = [content[0], content.at(-1)];
  if (first?.type === "text") first.value = first.value.trimStart();
  if (last?.type === "text") last.value = last.value.trimEnd();
  return content.some(({ type }) => type !== "text") ? content : undefined;
}

/** The first heading of each page that has markup in it. */
export const firstHeadings = collection<Inline[]>("shedu/first-headings");

/** A page's title, and its markup if it has any. A title from the front matter has none. */
export function pageTitle(facts: Facts, page: string): { title: string; content?: Inline[] } {
  const title = facts.page(page)?.title ?? page;
  const [content] = facts.of(firstHeadings, page);
  return content && textOf(content).trim() === title ? { title, content } : { title };
}
