import { type Inline, type Node, type NodeOf, type Root, walk } from "@shedu/doctree";
import type { Output } from "@shedu/engine";
import { withPlainMarks } from "./code-marks.js";
import { anchorOf, asBlocks, asInlines, holdsInlines, isBlank, withChildren } from "./flow.js";
import { isInline } from "./handlers.js";
import { runsCode } from "./urls.js";
import { joinWideLines } from "./wide-lines.js";

type Footnote = NodeOf<"footnoteDefinition">;

/** What the nodes that hold neither blocks nor inline content do hold. */
const PARTS: ReadonlyMap<string, readonly string[]> = new Map([
  ["definitionList", ["definitionTerm", "definitionDescription"]],
  ["grid", ["gridRow"]],
  ["gridRow", ["gridCell"]],
  ["list", ["listItem"]],
]);

const isHtml = (node: Node): boolean => node.type === "raw" && node.format === "html";

const rankOf = ({ marker = "" }: Footnote): number =>
  /^\d+$/.test(marker) ? Number(marker) : Number.MAX_SAFE_INTEGER;

/** A node with new children. Those that it cannot hold are adapted, or else stand before it. */
function rebuild(node: Node, children: Node[]): Node[] {
  const parts = PARTS.get(node.type);
  if (parts) {
    const isPart = (child: Node): boolean => parts.includes(child.type);
    return [...children.filter((child) => !isPart(child)), withChildren(node, children.filter(isPart))];
  }
  if (!holdsInlines(node)) return [withChildren(node, asBlocks(children))];
  const dissolves = node.type === "paragraph" && (!children.every(isInline) || children.every(isBlank));
  return dissolves ? [...anchorOf(node), ...asBlocks(children)] : [withChildren(node, asInlines(children))];
}

function defuse(link: NodeOf<"link">, output: Output): Inline {
  output.warn(`A link to "${link.url.slice(0, 40)}" could run code, so only its text is shown.`, {
    rule: "unsafe-link",
    at: link,
  });
  return { type: "span", id: link.id, children: link.children };
}

/**
 * A copy of a page's tree, for a builder that writes no HTML. Raw HTML has become standard nodes, the only other
 * raw nodes are those of the builder's format, and footnotes stand last, in order.
 */
export async function simplify(
  tree: Root,
  output: Output,
  page: string,
  format: string = output.builder.format,
): Promise<Root> {
  const ids = new Set<string>();
  let hasHtml = false;
  walk(tree, (node) => {
    if (node.id !== undefined) ids.add(node.id);
    hasHtml ||= isHtml(node);
  });
  const html = hasHtml ? await import("./html/read-html.js") : undefined;
  const footnotes: Footnote[] = [];

  const visit = (node: Node): Node[] => {
    if (node.type === "raw")
      return node.format === format ? [node] : [...anchorOf(node), ...[node].filter(isHtml)];
    if (node.type === "code") return [withPlainMarks(node)];
    if (!("children" in node)) return [node];
    if (node.type === "link" && runsCode(node.url)) return visit(defuse(node, output));
    const visited = joinWideLines(node.children).flatMap(visit);
    const { position } = visited.find(isHtml) ?? {};
    const source = { output, page, ids, position };
    const children = html && visited.some(isHtml) ? html.readHtml(visited, source) : visited;
    if (node.type !== "footnoteDefinition") return rebuild(node, children);
    footnotes.push(withChildren(node, asBlocks(children)));
    return [];
  };

  const body = visit(tree).flatMap((root): Node[] => (root.type === "root" ? root.children : []));
  return withChildren(tree, [...body, ...footnotes.sort((left, right) => rankOf(left) - rankOf(right))]);
}
