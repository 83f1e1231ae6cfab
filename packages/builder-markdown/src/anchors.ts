import { type Node, type Root, walk } from "@shedu/doctree";
import Slugger from "github-slugger";

/** The text that GitHub makes a heading's anchor of. */
function shownText(node: Node): string {
  if (node.type === "footnoteReference") return node.marker ?? "";
  if (node.type === "inlineMath") return `$${node.value}$`;
  if (node.type === "break") return " ";
  if (!("children" in node)) return "value" in node ? node.value.replace(/[ \t]*\n[ \t]*/g, " ") : "";
  return (
    (node.type === "heading" && node.number ? `${node.number} ` : "") + node.children.map(shownText).join("")
  );
}

export interface Anchors {
  /** The anchors that need an element, by node. A heading needs none if GitHub gives it the right one. */
  written: Map<Node, string>;
  /** The anchors that differ from their ids, since an earlier heading takes those on GitHub. */
  moved: Map<string, string>;
}

export function planAnchors(tree: Root): Anchors {
  const slugger = new Slugger();
  const slugs = new Map<Node, string>();
  const holders: Node[] = [];
  walk(tree, (node) => {
    if (node.type === "heading") slugs.set(node, slugger.slug(shownText(node).trim()));
    if (node.type === "heading" || (node.id !== undefined && node.type !== "footnoteReference"))
      holders.push(node);
  });

  const inUse = new Set([...slugs.values(), ...holders.map(({ id }) => id)]);
  const earlier = new Set<string | undefined>();
  const anchors: Anchors = { written: new Map(), moved: new Map() };
  for (const node of holders) {
    const { id } = node;
    if (id !== undefined && id !== slugs.get(node)) {
      let anchor = id;
      if (earlier.has(id)) {
        for (let count = 1; inUse.has(anchor); count++) anchor = `${id}-${count}`;
        inUse.add(anchor);
        anchors.moved.set(id, anchor);
      }
      anchors.written.set(node, anchor);
    }
    earlier.add(slugs.get(node));
  }
  return anchors;
}
