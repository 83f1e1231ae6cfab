import { type Node, type NodeOf, type Root, textOf, walk } from "@shedu/doctree";
import { makeId } from "@shedu/reading";

type Heading = NodeOf<"heading">;

/** The anchor that MyST-Parser takes GitHub to give. */
const slugOf = (title: string): string =>
  title
    .toLowerCase()
    .replaceAll(" ", "-")
    .replace(/[^\p{L}\p{N}_-]/gu, "");

/** A page's ids, given out as docutils does: a name's own if that is free, or else the next of `id1`, `id2`… */
class Ids {
  readonly taken = new Set<string>();
  #count = 0;

  claim(name: string): string {
    let id = makeId(name);
    while (!id || this.taken.has(id)) id = `id${++this.#count}`;
    this.taken.add(id);
    return id;
  }
}

function nameHeading(heading: Heading, before: Node | undefined, ids: Ids, curlsQuotes: boolean): void {
  // MyST curls them before the id is made, and what is not ASCII drops out of an id.
  const title = curlsQuotes ? textOf(heading).replace(/["']/g, "") : textOf(heading);
  heading.id = ids.claim(heading.labels?.[0] ?? title);
  // A label that has taken the heading's anchor changes places with it.
  if (before?.type === "target" && before.labels && /^id\d+$/.test(heading.id))
    [heading.id, before.id, heading.labels, before.labels] = [
      before.id,
      heading.id,
      [...before.labels, ...(heading.labels ?? [])],
      undefined,
    ];
}

/** Gives headings and labelled nodes the anchors that Sphinx would, and headings down to a level GitHub's too. */
export function giveSphinxIds(tree: Root, slugDepth: number, curlsQuotes: boolean): void {
  const ids = new Ids();
  const parents = new Set<{ children: Node[] }>();
  walk(tree, (node) => {
    if (node.id !== undefined) ids.taken.add(node.id);
    if ("children" in node && node.children.some(({ type }) => type === "heading")) parents.add(node);
  });

  const headings: Heading[] = [];
  let before: Node | undefined;
  walk(tree, (node) => {
    const label = node.type === "footnoteDefinition" ? node.identifier : node.labels?.[0];
    if (node.id === undefined && node.type === "heading") {
      nameHeading(node, before, ids, curlsQuotes);
      headings.push(node);
    } else if (label !== undefined) node.id ??= ids.claim(node.type === "math" ? `equation-${label}` : label);
    before = node;
  });

  const others = new Map<Node, Node[]>();
  const counts = new Map<string, number>();
  for (const heading of headings) {
    const title = textOf(heading).trim();
    const slug = heading.depth <= slugDepth ? slugOf(title) : "";
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    const spare = [makeId(title), slug && count > 0 ? `${slug}-${count}` : slug].filter(
      (id) => id && !ids.taken.has(id) && ids.taken.add(id),
    );
    others.set(
      heading,
      spare.map((id) => ({ type: "target", id, position: heading.position })),
    );
  }
  for (const parent of parents)
    parent.children = parent.children.flatMap((node) => [...(others.get(node) ?? []), node]);
}
