import type { NodeOf } from "@shedu/doctree";
import { textOf } from "@shedu/doctree";
import type { Element } from "hast";
import { element, type Handler, isBareParagraph, type State, text } from "./state.js";

const LIST_TYPES = { "lower-alpha": "a", "upper-alpha": "A", "lower-roman": "i", "upper-roman": "I" };

export const list: Handler<"list"> = ({ ordered, start, style, spread, children }, state) => {
  const isLoose = Boolean(spread) || children.some((item) => item.spread);
  const items = state.blocks(children.map((item) => ({ ...item, spread: isLoose })));
  if (!ordered) return element("ul", {}, items);
  return element(
    "ol",
    { start: start === 1 ? undefined : (start ?? undefined), type: style && LIST_TYPES[style] },
    items,
  );
};

function checkbox({ checked, children }: NodeOf<"listItem">): Element {
  const ariaLabel = textOf(children.slice(0, 1));
  return element("input", { type: "checkbox", checked: checked === true, disabled: true, ariaLabel });
}

/** In a tight list the first paragraph is bare text. Later ones keep their element, or they would run together. */
function itemContent({ spread, children }: NodeOf<"listItem">, state: State): Element["children"] {
  const [first, ...rest] = children;
  if (spread || !isBareParagraph(first)) return state.blocks(children);
  return [...state.inlines(first.children), ...(rest.length > 0 ? state.blocks(rest) : [])];
}

export const listItem: Handler<"listItem"> = (node, state) =>
  typeof node.checked === "boolean"
    ? element("li", { className: ["task"] }, [checkbox(node), text(" "), ...itemContent(node, state)])
    : element("li", {}, itemContent(node, state));
