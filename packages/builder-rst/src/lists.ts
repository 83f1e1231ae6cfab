import { type Node, type NodeOf, n } from "@shedu/doctree";
import { counterOf, hang, indent, stack } from "@shedu/writing";
import { body, labelsOf, linesOf } from "./blocks.js";
import { lineOf } from "./inlines.js";
import { NOTHING, narrower, type State } from "./state.js";

/** docutils has no letters past `z`, takes a first `i` for a numeral, and any other first letter for a letter. */
function styleOf({ style, start, children }: NodeOf<"list">): NodeOf<"list">["style"] {
  const first = counterOf(start ?? 1, style).toLowerCase();
  const last = counterOf((start ?? 1) + children.length - 1, style).toLowerCase();
  const isReadable = style?.endsWith("alpha")
    ? /^[a-hj-z]$/.test(first) && /^[a-z]$/.test(last)
    : /^(i|[a-z]{2,})$/.test(first) && /^[a-z]/.test(last);
  return isReadable ? style : undefined;
}

export function list(node: NodeOf<"list">, state: State): string[] {
  const style = styleOf(node);
  const items = node.children.map((item, index) => {
    const marker = node.ordered ? `${counterOf(Math.max(0, node.start ?? 1) + index, style)}. ` : "- ";
    return hang(marker, linesOf(item, narrower(state, marker.length)));
  });
  // Straight under another item, a number with nothing after it is read as text.
  const isLoose = items.some((lines) => lines.includes("") || !lines[0]?.includes(" "));
  return isLoose ? stack(items) : items.flat();
}

export function listItem({ checked, children }: NodeOf<"listItem">, state: State): string[] {
  if (typeof checked !== "boolean") return body(children, state);
  const box = n.text(checked ? "[x] " : "[ ] ");
  const [first, ...rest] = children;
  if (first?.type !== "paragraph") return body([n.paragraph(box), ...children], state);
  return stack([
    labelsOf([first], state, "self"),
    body([n.paragraph([box, ...first.children]), ...rest], state),
  ]);
}

/** A field's name ends at a colon; and fields that open a page would be taken for its author, date and so on. */
function areFields(node: NodeOf<"definitionList">, state: State): boolean {
  const opening = state.tree.children.find((child) => child.type === "paragraph" || child === node);
  const names = node.children.flatMap((child) =>
    child.type === "definitionTerm" ? lineOf(child.children, state) : [],
  );
  return (
    node.kind === "fields" && opening !== node && names.every((name) => /^[\p{L}\p{N}][^:`\\]*$/u.test(name))
  );
}

/** Each term has one definition, so one that shares another's gets an empty one. */
export function entries(
  parts: ReadonlyArray<[term: (Node & { children: Node[] }) | undefined, content: Node[]]>,
  state: State,
  asFields = false,
): string[] {
  return stack(
    parts.flatMap(([term, content]) => {
      const name = term && lineOf(term.children, state, "term");
      const labels = labelsOf(term ? [term] : [], state);
      if (!name) return [labels, [NOTHING], body(content, state), [NOTHING]];
      const lines = body(content, narrower(state));
      return [
        labels,
        [asFields ? `:${name}:` : name, ...indent(lines.length > 0 ? lines : [NOTHING], state.step)],
      ];
    }),
  );
}

export function definitionList(node: NodeOf<"definitionList">, state: State): string[] {
  const parts: Array<[NodeOf<"definitionTerm"> | undefined, Node[]]> = [];
  for (const child of node.children) {
    const last = parts.at(-1);
    if (child.type === "definitionTerm") parts.push([child, []]);
    else if (last) last[1].push(child);
    else parts.push([undefined, [child]]);
  }
  return entries(parts, state, areFields(node, state));
}

export function objectDescription({ children }: NodeOf<"objectDescription">, state: State): string[] {
  const start = children.findIndex(({ type }) => type !== "signature");
  const content = start < 0 ? [] : children.slice(start);
  const signatures = children
    .slice(0, children.length - content.length)
    .filter((child) => child.type === "signature");
  if (signatures.length === 0) return entries([[undefined, content]], state);
  return entries(
    signatures.map((signature) => [signature, signature === signatures.at(-1) ? content : []]),
    state,
  );
}
