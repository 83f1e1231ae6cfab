import { type Node, type NodeOf, type Root, walk } from "@shedu/doctree";
import { numberedTitle } from "@shedu/writing";
import { docutilsId, Ids, usualAnchor } from "./ids.js";
import { runsOf } from "./runs.js";

export interface Anchors {
  /** The label to write before each node that needs one. */
  labels: Map<Node, string>;
  /** By id, the name by which this page refers to a node. */
  references: Map<string, string>;
  /** Every name that the page defines, in lower case. */
  names: Set<string>;
  moved: Array<[id: string, anchor: string]>;
}

const normalize = (name: string): string => name.toLowerCase().replace(/\s+/g, " ").trim();

function titlesOf(levels: ReadonlyMap<Node, number>): Map<Node, string> {
  const headings = [...levels.keys()].filter((node) => node.type === "heading");
  return new Map(
    headings.map((node) => [
      node,
      runsOf(numberedTitle(node))
        .map(({ text }) => text)
        .join(""),
    ]),
  );
}

/** A number makes a footnote, and a word a citation. Any other marker, or one in use, gives way to a number. */
function footnoteLabel({ marker = "" }: NodeOf<"footnoteDefinition">, names: Set<string>, ids: Ids): string {
  const isWord = /^[a-z][a-z\d]*([-._][a-z\d]+)*$/i.test(marker) && ids.isFree(docutilsId(marker));
  let label = isWord || /^\d+$/.test(marker) ? marker : "1";
  for (let number = 1; names.has(label.toLowerCase()); number++) label = String(number);
  names.add(label.toLowerCase());
  return label;
}

/** Chooses the labels of a page so that, in docutils' output, each node has an anchor that links can foresee. */
export function planAnchors(tree: Root, levels: ReadonlyMap<Node, number>, page: string): Anchors {
  const anchors: Anchors = { labels: new Map(), references: new Map(), names: new Set(), moved: [] };
  const ids = new Ids();
  const titles = titlesOf(levels);
  const uses = new Map<string, number>();
  for (const title of titles.values()) uses.set(normalize(title), (uses.get(normalize(title)) ?? 0) + 1);
  const linked = new Set<string | undefined>();
  walk(tree, (node) => node.type !== "xref" || node.page !== page || linked.add(node.anchor));

  const record = (id: string, anchor: string, name = anchor): void => {
    anchors.references.set(id, name);
    if (anchor !== usualAnchor(id)) anchors.moved.push([id, anchor]);
  };
  const label = (node: Node): void => {
    if (node.id === undefined || node.type === "footnoteReference" || anchors.references.has(node.id)) return;
    const anchor = ids.claim(usualAnchor(node.id));
    anchors.labels.set(node, anchor);
    anchors.names.add(anchor);
    record(node.id, anchor);
  };
  /** A section whose title gives the right anchor needs no label, which Sphinx would want unique in the site. */
  const namesItself = ({ id, labels }: Node, title: string): boolean =>
    id === docutilsId(title) &&
    !labels?.length &&
    ids.isFree(id) &&
    (!linked.has(id) || (/^[a-z\d ]+$/i.test(title) && uses.get(normalize(title)) === 1));

  let previous: Node | undefined;
  for (const node of tree.children) {
    const { id } = node;
    const title = titles.get(node);
    const isImplicit = title !== undefined && namesItself(node, title);
    if (id !== undefined) {
      const justBefore = previous?.type === "target" ? anchors.labels.get(previous) : undefined;
      if (node.type === "footnoteDefinition") {
        const name = footnoteLabel(node, anchors.names, ids);
        record(id, ids.implicit(name, "footnote"), name);
      } else if (isImplicit) record(id, ids.claim(id), title.trim());
      else if (justBefore === usualAnchor(id)) record(id, justBefore);
    }
    walk(node, label);
    if (title !== undefined && !isImplicit) ids.implicit(title, "section");
    previous = node;
  }
  for (const title of uses.keys()) anchors.names.add(title);
  return anchors;
}
