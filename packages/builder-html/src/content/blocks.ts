import type { ElementContent } from "hast";
import { element, type Handler, type State, text } from "./state.js";

/** It has no text, so that copying a heading copies the heading alone. */
function permalink(id: string | undefined, state: State): ElementContent[] {
  if (!id || !state.themed) return [];
  const href = state.links.page(state.page, id);
  return [element("a", { className: ["permalink"], href, ariaLabel: state.output.translate("Permalink") })];
}

export const heading: Handler<"heading"> = (node, state) => {
  const number = node.number
    ? [element("span", { className: ["section-number"] }, [text(node.number)]), text(" ")]
    : [];
  const content = [...number, ...state.inlines(node.children), ...permalink(node.id, state)];
  return element(`h${Math.min(node.depth, 6)}`, {}, content);
};

export const signature: Handler<"signature"> = (node, state) =>
  element("p", { className: ["signature"] }, [...state.inlines(node.children), ...permalink(node.id, state)]);

export const admonition: Handler<"admonition"> = (node, state) =>
  element("div", { className: ["admonition", node.kind], role: "note" }, state.blocks(node.children));

export const collapse: Handler<"collapse"> = ({ open, children }, state) => {
  const [title] = children;
  if (title?.type !== "title") return element("details", { open }, state.blocks(children));
  const summary = element("summary", { className: title.classes }, state.inlines(title.children));
  return element("details", { open }, [summary, ...state.blocks(children.slice(1))]);
};

/** HTML wants a caption first or last, so one under an image takes the legend in with it. */
export const figure: Handler<"figure"> = ({ kind, align, width, children }, state) => {
  const start = children.findIndex((child) => child.type === "caption");
  const end = start === 0 ? 1 : children.length;
  const content =
    start < 0
      ? state.blocks(children)
      : [
          ...state.blocks(children.slice(0, start)),
          element("figcaption", {}, state.blocks(children.slice(start, end))),
          ...state.blocks(children.slice(end)),
        ];
  const properties = {
    className: align && [`align-${align}`],
    dataKind: kind,
    style: width && `width:${width}`,
  };
  return element("figure", properties, content);
};
