import type { Block, Node, NodeOf, OptionText } from "@shedu/doctree";
import { emphasizeLines } from "../../finish/code-info.js";
import type { Reading, Report } from "../../reading.js";

/** Attributes that wait for the block after them, or for the image, link or code before them. */
export type Pending = NodeOf<"target"> & {
  attributes: OptionText[];
  /** As typed, if they are within a line. */
  typed?: string;
  /** The attribution of a quotation. */
  children?: Block[];
};

export const isPending = (node: Node | undefined): node is Pending =>
  node !== undefined && "attributes" in node;

type Setter<Type extends Node["type"]> = (node: NodeOf<Type>, value: string, report: Report) => void;

const LIST_STYLES = ["lower-alpha", "upper-alpha", "lower-roman", "upper-roman"] as const;
const ALIGNMENTS = ["left", "center", "right"] as const;

function oneOf<Choice extends string>(
  choices: readonly Choice[],
  value: string,
  report: Report,
): Choice | undefined {
  const choice = choices.find((known) => known === value);
  if (!choice) report(`"${value}" is not one of ${choices.join(", ")}.`);
  return choice;
}

const length =
  (key: "width" | "height"): Setter<"image"> =>
  (image, value, report) => {
    if (/^\d*\.?\d+(?:[a-z]{1,4}|%)?$/.test(value)) image[key] = value.replace(/\d$/, "$&px");
    else report(`"${value}" is not a length, such as 200px or 50%.`);
  };

const align: Setter<"image"> = (image, value, report) => {
  image.align = oneOf(ALIGNMENTS, value, report);
};

const language: Setter<"inlineCode"> = (code, value) => {
  code.classes = [...(code.classes ?? []), `language-${value}`];
};

const title = (node: NodeOf<"image" | "link" | "span">, value: string): void => {
  node.title = value;
};

/** The attributes that mean something on each kind of node, besides a label and classes. */
const SETTERS: { [Type in Node["type"]]?: Record<string, Setter<Type>> } = {
  image: {
    width: length("width"),
    w: length("width"),
    height: length("height"),
    h: length("height"),
    align,
    a: align,
    title,
  },
  inlineCode: { language, lexer: language, l: language },
  link: { title },
  span: { title },
  code: {
    "emphasize-lines": emphasizeLines,
    "lineno-start"(code, value, report) {
      if (/^\d{1,9}$/.test(value)) code.firstLine = Number(value);
      else report(`"${value}" is not a whole number.`);
    },
  },
  list: {
    style(list, value, report) {
      if (value !== "decimal") list.style = oneOf(LIST_STYLES, value, report);
    },
  },
};

/** Gives a node its attributes. Those of a directive are its options. */
export function applyAttributes<Given extends Node>(
  node: Given,
  attributes: OptionText[],
  { context }: Reading,
): Given {
  if (node.type === "directive") node.options.unshift(...attributes);
  const setters = (SETTERS[node.type] ?? {}) as Record<string, Setter<Node["type"]>>;
  for (const { name, value, place } of node.type === "directive" ? [] : attributes) {
    const report: Report = (message) => context.warn(message, { rule: "bad-attribute", at: place });
    if (name === "name") node.labels = [...(node.labels ?? []), value];
    else if (name === "class") node.classes = [...(node.classes ?? []), ...(value.match(/\S+/g) ?? [])];
    else if (Object.hasOwn(setters, name)) setters[name]?.(node, value, report);
    else report(`The attribute "${name}" has no effect here.`);
  }
  return node;
}
