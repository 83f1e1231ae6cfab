// remark-directive parses all that a directive holds as Markdown. What Shedu wants raw is taken from the source.
import {
  type Block,
  type Inline,
  type Node,
  type NodeOf,
  type OptionText,
  type Place,
  type Snippet,
  textOf,
} from "@shedu/doctree";
import type { Directive } from "@shedu/engine";
import type { ContainerDirective, Directives, LeafDirective, TextDirective } from "mdast-util-directive";

/** The file that is being processed. */
export interface Source {
  /** Its path from the source folder. */
  file: string;
  text: string;
}

export function placeIn({ file }: Source, { position }: Pick<Node, "position">): Place {
  return { file, line: position?.start.line ?? 1, column: position?.start.column ?? 1 };
}

/** Some nodes as they were typed, less the prefixes of the lists and quotes around them. */
export function typedText(
  nodes: readonly Node[],
  { text }: Source,
  margin = nodes[0]?.position?.start.column ?? 1,
): string {
  const [start, end] = [nodes[0]?.position?.start, nodes.at(-1)?.position?.end];
  if (start?.offset === undefined || end?.offset === undefined) return nodes.map(textOf).join("\n\n");
  const prefix = new RegExp(`\\r?\\n[ \\t>]{0,${margin - 1}}`, "g");
  return (
    " ".repeat(Math.max(0, start.column - margin)) +
    text.slice(start.offset, end.offset).replace(prefix, "\n")
  );
}

/** What stands in the brackets. Other plugins may have changed its nodes, as by curling quotes, but not the source. */
function labelOf(node: Directives, label: Node[], source: Source): string {
  const typed = typedText([node], source);
  const start = /^:+[^\s[{]+\[/.exec(typed)?.[0].length;
  if (start === undefined) return textOf(label);
  let depth = 1;
  for (const { 0: sign, index } of typed.slice(start).matchAll(/\\.|[[\]]/gs)) {
    depth += sign === "[" ? 1 : sign === "]" ? -1 : 0;
    if (depth === 0) return typed.slice(start, start + index);
  }
  return textOf(label);
}

const optionsOf = (node: Directives, source: Source): OptionText[] =>
  Object.entries(node.attributes ?? {}).map(([name, value]) => ({
    name: name === "id" ? "name" : name,
    value: value ?? "",
    place: placeIn(source, node),
  }));

function rawBody(node: Directives, blocks: Node[], source: Source): Snippet {
  const [first = node] = blocks;
  const place = placeIn(source, first);
  if (blocks.length === 1 && first.type === "code")
    return {
      text: first.value,
      place: { ...place, line: place.line + 1 },
      language: first.lang ?? undefined,
    };
  return { text: typedText(blocks, source, placeIn(source, node).column), place };
}

/** `convert` makes doctree nodes of the host's. */
export function directiveOf(
  node: ContainerDirective | LeafDirective,
  spec: Directive,
  source: Source,
  convert: (nodes: Node[]) => Node[],
): NodeOf<"directive"> {
  const [first] = node.children;
  const hasLabel = first?.type === "paragraph" && first.data?.directiveLabel === true;
  const label = node.type === "leafDirective" ? node.children : hasLabel ? first.children : [];
  const blocks = node.type === "leafDirective" ? [] : node.children.slice(hasLabel ? 1 : 0);
  const text = labelOf(node, label, source).replace(
    /\\([!-/:-@[-`{-~])|&#10;/g,
    (_, escaped = "\n") => escaped,
  );
  return {
    type: "directive",
    name: node.name,
    source: typedText([node], source),
    options: optionsOf(node, source),
    ...(label.length > 0 && { argument: { text, place: placeIn(source, node) } }),
    ...(label.length > 0 &&
      typeof spec.argument === "string" && { argumentContent: convert(label) as Inline[] }),
    ...(spec.body === "raw"
      ? { body: rawBody(node, blocks, source), children: [] }
      : { children: convert(blocks) as Block[] }),
  };
}

export function roleOf(
  node: TextDirective,
  source: Source,
  convert: (nodes: Node[]) => Node[],
): NodeOf<"role"> {
  return {
    type: "role",
    name: node.name,
    source: typedText([node], source),
    text: labelOf(node, node.children, source).replace(/\\([[\]])|\\\\/g, (pair, bracket) => bracket ?? pair),
    options: optionsOf(node, source),
    children: convert(node.children) as Inline[],
  };
}
