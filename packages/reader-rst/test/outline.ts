import type { Node } from "shedu";

/** Text, or a node as its description followed by its content. */
export type Outline = string | Outline[];

function describe(node: Node): string | undefined {
  switch (node.type) {
    case "root":
    case "target":
    case "title":
      return undefined;
    case "span":
      return node.kind;
    case "heading":
      return `heading ${node.depth} #${node.id}`;
    case "list":
      return node.ordered ? `list ${node.style ?? "arabic"} ${node.start}` : "list";
    case "definitionList":
      return node.kind ?? node.type;
    case "code":
      return `code ${JSON.stringify(node.value)}`;
    case "link":
      return `link ${node.url}`;
    case "xref":
      return `link #${node.anchor}`;
    case "footnoteReference":
      return `footnoteReference ${node.marker} #${node.anchor}`;
    case "footnoteDefinition":
      return `footnoteDefinition ${node.marker}`;
    case "gridRow":
      return node.header ? "header" : "row";
    case "gridCell":
      return `cell ${node.rowSpan ?? 1} ${node.columnSpan ?? 1}`;
    default:
      return node.type;
  }
}

export function outlineOf(node: Node): Outline[] {
  if (node.type === "text") return node.value ? [node.value] : [];
  if (node.type === "title") return [];
  const content = "children" in node ? node.children.flatMap(outlineOf) : [];
  const description = describe(node);
  return description ? [[description, ...(node.type === "inlineCode" ? [node.value] : content)]] : content;
}

/** An outline on one line, as `‹paragraph|Some ‹emphasis|text››`. */
export const written = (outline: Outline[]): string =>
  outline
    .map((item) =>
      typeof item === "string" ? item : `‹${item[0]}${item.length > 1 ? "|" : ""}${written(item.slice(1))}›`,
    )
    .join("");
