import type { NodeOf } from "@shedu/doctree";
import type { Element } from "hast";
import { element, type Handler, type State, text } from "./state.js";

export const footnoteReference: Handler<"footnoteReference"> = ({ marker, anchor, identifier }, state) => {
  const label = text(marker ?? identifier);
  const href = anchor && state.links.page(state.page, anchor);
  const content = href ? element("a", { href, role: "doc-noteref" }, [label]) : label;
  return element("sup", { className: ["footnote-reference"] }, [content]);
};

export const footnoteDefinition: Handler<"footnoteDefinition"> = (node, state) => {
  state.footnotes.push(node);
  return [];
};

function footnote(node: NodeOf<"footnoteDefinition">, state: State): Element {
  const ariaLabel = state.output.translate("Back to the text");
  const backlinks = (node.backlinks ?? []).flatMap((id) => [
    text(" "),
    element("a", { href: state.links.page(state.page, id), role: "doc-backlink", ariaLabel }, [
      text("↩\uFE0E"),
    ]),
  ]);
  const body = state.blocks(node.children);
  const last = body.findLast((child) => child.type === "element");
  (last?.tagName === "p" ? last.children : body).push(...backlinks);
  return element("li", { id: node.id && state.links.id(node.id), className: node.classes }, [
    element("span", { className: ["footnote-marker"] }, [text(node.marker ?? node.identifier)]),
    text(" "),
    element("div", {}, body),
  ]);
}

const rankOf = ({ marker = "" }: NodeOf<"footnoteDefinition">): number =>
  /^\d+$/.test(marker) ? Number(marker) : Number.MAX_SAFE_INTEGER;

/** The footnotes met so far: the numbered ones in order, then the others as they were typed. */
export function footnoteList(state: State): Element[] {
  const notes: Array<{ rank: number; item: Element }> = [];
  // The list grows during the loop if one footnote holds another.
  for (const node of state.footnotes) notes.push({ rank: rankOf(node), item: footnote(node, state) });
  if (notes.length === 0) return [];
  const items = notes.sort((left, right) => left.rank - right.rank).flatMap(({ item }) => [item, text("\n")]);
  const ariaLabel = state.output.translate("Footnotes");
  return [element("section", { className: ["footnotes"], ariaLabel }, [element("ul", {}, items)])];
}
