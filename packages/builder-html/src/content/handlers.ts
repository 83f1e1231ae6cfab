import type { Node, StandardNode } from "@shedu/doctree";
import type { Element } from "hast";
import { admonition, collapse, figure, heading, signature } from "./blocks.js";
import { code } from "./code.js";
import { footnoteDefinition, footnoteReference } from "./footnotes.js";
import { grid, gridCell } from "./grid.js";
import { withTitledHero } from "./hero.js";
import { image } from "./image.js";
import { download, link, span, xref } from "./inlines.js";
import { list, listItem } from "./lists.js";
import { inlineMath, math } from "./math.js";
import { raw } from "./raw.js";
import { element, type Handler, type State, text, tightly } from "./state.js";

type Wrapper = (node: { children: Node[] }, state: State) => Element;

const aroundInlines =
  (tagName: string, className?: string): Wrapper =>
  (node, state) =>
    element(tagName, className ? { className: [className] } : {}, state.inlines(node.children));

const aroundBlocks =
  (tagName: string, className?: string): Wrapper =>
  (node, state) =>
    element(tagName, className ? { className: [className] } : {}, state.blocks(node.children));

/** How each standard node becomes hast. */
export const handlers: { [Type in StandardNode["type"]]: Handler<Type> } = {
  admonition,
  blockquote: aroundBlocks("blockquote"),
  break: () => [element("br"), text("\n")],
  caption: aroundInlines("p", "caption"),
  code,
  collapse,
  container: ({ style, children }, state) => element("div", { style }, state.blocks(children)),
  definitionDescription: (node, state) => element("dd", {}, tightly(node.children, state)),
  definitionList: (node, state) =>
    element("dl", { className: node.kind && [node.kind] }, state.blocks(node.children)),
  definitionTerm: aroundInlines("dt"),
  delete: aroundInlines("del"),
  download,
  emphasis: aroundInlines("em"),
  figure,
  footnoteDefinition,
  footnoteReference,
  grid,
  gridCell,
  gridRow: aroundBlocks("tr"),
  heading,
  image,
  inlineCode: (node) => element("code", {}, [text(node.value)]),
  inlineMath,
  link,
  list,
  listItem,
  math,
  objectDescription: (node, state) =>
    element("div", { className: ["object"], dataKind: node.kind }, state.blocks(node.children)),
  paragraph: aroundInlines("p"),
  raw,
  root: (node, state) => state.blocks(withTitledHero(node.children)),
  rubric: aroundInlines("p", "rubric"),
  signature,
  span,
  strong: aroundInlines("strong"),
  tab: ({ key, selected, children }, state) =>
    element(
      "div",
      { className: ["tab"], dataKey: key, dataSelected: selected && "" },
      state.blocks(children),
    ),
  tabs: (node, state) =>
    element("div", { className: ["tabs"], dataGroup: node.group }, state.blocks(node.children)),
  target: () => [],
  text: (node) => text(node.value),
  thematicBreak: () => element("hr"),
  title: aroundInlines("p", "title"),
  xref,
};
