import { type Node, type NodeOf, textOf } from "@shedu/doctree";
import { layOutGrid, stack } from "@shedu/writing";
import { body, labelsOf } from "./blocks.js";
import { docutilsId } from "./ids.js";
import { imageDirective, lengthOf, loneImage } from "./images.js";
import { lineOf, paragraphOf } from "./inlines.js";
import { directive, NOTHING, narrower, type State } from "./state.js";
import { table } from "./tables.js";

const ADMONITIONS = [
  "attention",
  "caution",
  "danger",
  "error",
  "hint",
  "important",
  "note",
  "tip",
  "warning",
];

const classesOf = (names: readonly string[]): string => names.map(docutilsId).filter(Boolean).join(" ");

export function container(classes: readonly string[], children: readonly Node[], state: State): string[] {
  const content = body(children, narrower(state));
  return content.length > 0 ? directive(`container:: ${classesOf(classes)}`, {}, content, state) : [];
}

/** One of docutils' own admonitions if the title is the one that it would give, or else the general one. */
export function titledBox(kind: string, children: readonly Node[], state: State): string[] {
  const [title, ...rest] = children;
  const heading = title?.type === "title" ? lineOf(title.children, state) : "";
  if (!title || !heading) return container([kind], children, state);
  const lines = body(rest, narrower(state));
  const content = lines.length > 0 ? lines : [NOTHING];
  const isUsual =
    ADMONITIONS.includes(kind) &&
    heading === textOf(title) &&
    heading === kind.replace(/./, (first) => first.toUpperCase());
  return stack([
    labelsOf([title], state),
    isUsual
      ? directive(`${kind}::`, {}, content, state)
      : directive(`admonition:: ${heading}`, { class: classesOf([kind]) }, content, state),
  ]);
}

export function figure({ kind, align, width, children }: NodeOf<"figure">, state: State): string[] {
  const [first, second, ...rest] = children;
  if (first?.type === "caption" && second?.type === "grid" && layOutGrid(second).cells.length > 0) {
    const lines = table(second, state, lineOf(first.children, state), { align, width: lengthOf(width) });
    return stack([
      labelsOf([first], state),
      labelsOf([second], state),
      lines,
      rest.length > 0 ? [NOTHING] : [],
      body(rest, state),
    ]);
  }
  const picture = loneImage(first, state);
  if (!first || !picture) return container([kind], children, state);
  const inner = narrower(state);
  const caption =
    second?.type === "caption" ? paragraphOf(second.children, inner, { keepBreaks: false }) : [];
  const legend = body(children.slice(caption.length > 0 ? 2 : 1), inner);
  const content = stack([caption.length === 0 && legend.length > 0 ? [NOTHING] : caption, legend]);
  const options = { target: picture.target, align, figwidth: lengthOf(width) };
  return stack([
    labelsOf(children.slice(0, caption.length > 0 ? 2 : 1), state),
    imageDirective("figure", picture.image, options, content, state),
  ]);
}
