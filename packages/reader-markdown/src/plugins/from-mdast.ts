import {
  type Block,
  type Inline,
  type Node,
  type NodeOf,
  type OptionText,
  type Place,
  placeOf,
  type Root,
  textOf,
} from "@shedu/doctree";
import type { Reading } from "../reading.js";
import type { Position } from "../source.js";
import { applyHints, type Hints, wrapInHtml } from "./html-hints.js";
import { attributesOf, type MdastDirective } from "./to-mdast.js";

type Label = NodeOf<"paragraph"> & { data: { directiveLabel: true } };

const HOLDS_INLINES = new Set(["paragraph", "heading", "tableCell", "definitionTerm", "leafDirective"]);

/** Undoes `toMdast`, and brings what the plugins made into line: no `data`, and a position on every node. */
export function fromMdast(tree: Root, reading: Reading): void {
  const convert = (node: Node | MdastDirective, inherited: Position | undefined, inline: boolean): Node[] => {
    node.position ??= inherited;
    const holdsInlines = inline || HOLDS_INLINES.has(node.type);
    const parent: { children?: Node[] } = "children" in node ? node : {};
    parent.children &&= parent.children.flatMap((child) => convert(child, node.position, holdsInlines));
    // Its directive, next, takes it apart.
    if (!isDirective(node) && isLabel(node)) return [node];

    const hints = (node.data ?? {}) as Hints;
    if (isDirective(node)) {
      const known =
        node.type === "textDirective"
          ? reading.context.role(node.name)
          : reading.context.directive(node.name);
      if (!known && hints.hName) return wrapInHtml(node, hints, inline);
      return node.type === "textDirective" ? roleOf(node, reading) : [directiveOf(node, reading)];
    }
    delete node.data;
    return node.type === "yaml" ? [] : applyHints(node, hints, inline);
  };
  convert(tree, reading.source.position({ start: 0, end: 0 }), false);
}

function isDirective(node: Node | MdastDirective): node is MdastDirective {
  return node.type === "containerDirective" || node.type === "leafDirective" || node.type === "textDirective";
}

function isLabel(node: Node | undefined): node is Label {
  return node?.type === "paragraph" && node.data !== undefined && "directiveLabel" in node.data;
}

function startOf({ position }: MdastDirective): Place {
  const { line = 1, column = 1 } = placeOf({ position }) ?? {};
  return { line, column };
}

/** The options as typed, unless a plugin has changed them. */
function optionsOf(node: MdastDirective): OptionText[] {
  const typed = node.data?.typed?.options ?? [];
  if (JSON.stringify(node.attributes ?? {}) === JSON.stringify(attributesOf(typed))) return typed;
  return Object.entries(node.attributes ?? {}).flatMap(([key, value]) => {
    const name = key === "id" ? "name" : key;
    const place = typed.find((option) => option.name === name)?.place ?? startOf(node);
    return value === null || value === undefined ? [] : { name, value: String(value), place };
  });
}

function roleOf(node: MdastDirective, { context }: Reading): Node[] {
  const { name, position } = node;
  const children = node.children as Inline[];
  const typed = node.data?.typed?.type === "role" ? node.data.typed : undefined;
  const text = typed?.text ?? textOf(children);
  const source = typed?.source ?? `:${name}[${text}]`;
  if (context.role(name))
    return [{ type: "role", name, source, text, options: optionsOf(node), children, position }];

  context.unknownRole(name, startOf(node));
  const options = /\](\{.*\})$/s.exec(source)?.[1] ?? "";
  return [
    { type: "text", value: `:${name}[`, position },
    ...children,
    { type: "text", value: `]${options}`, position },
  ];
}

function directiveOf(node: MdastDirective, { context }: Reading): NodeOf<"directive"> {
  const { name, position } = node;
  const typed = node.data?.typed?.type === "directive" ? node.data.typed : undefined;
  const [first, ...others] = node.children;
  const isLeaf = node.type === "leafDirective";
  const label = isLeaf ? (node.children as Inline[]) : isLabel(first) ? first.children : [];
  const blocks = (isLeaf ? [] : isLabel(first) ? others : node.children) as Block[];
  const text = blocks.map(textOf).join("\n\n");
  const source = typed?.source ?? `${name} ${textOf(label)}\n${text}`.trim();
  const call: NodeOf<"directive"> = {
    type: "directive",
    name,
    source,
    options: optionsOf(node),
    children: blocks,
    position,
  };

  const declared = context.directive(name);
  if (label.length > 0) call.argument = typed?.argument ?? { text: textOf(label), place: startOf(node) };
  if (label.length > 0 && typeof declared?.argument === "string") call.argumentContent = label;
  if (declared?.body === "raw" && !isLeaf) {
    const language = blocks.length === 1 && blocks[0]?.type === "code" ? blocks[0].lang : undefined;
    call.body = typed?.body ?? { text, place: startOf(node), ...(language && { language }) };
    call.children = [];
  }
  return call;
}
