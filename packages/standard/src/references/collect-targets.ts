import { type Inline, type Node, n, placeOf, type Root, standardTypes, textOf, walk } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { indexEntries } from "../general-index/entries.js";
import { collectNumbers } from "../numbering/collect-numbers.js";
import type { NumberingOptions } from "../numbering/options.js";
import { linkFootnotes } from "./footnotes.js";
import { anchorOf } from "./heading-anchors.js";
import { type Anchor, anchors, lateAnchors, targets } from "./targets.js";
import { markupOf } from "./titles.js";

const HTML_ID = /<[a-z][^<>]*?\s(?:id|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+))/gi;

/** The types of node that may get an id without asking for one. */
const MAY_NEED_ID: ReadonlySet<string> = new Set([
  "heading",
  "figure",
  "math",
  "footnoteDefinition",
  "footnoteReference",
]);

const TITLES: ReadonlySet<string> = new Set([
  "heading",
  "rubric",
  "definitionTerm",
  "signature",
  "span",
  "toctree",
  "contents",
]);

/** The node whose children a reference to a node shows by default. */
function titleNodeOf(node: Node): Node | undefined {
  if (TITLES.has(node.type)) return node;
  if (node.type === "code") return node.title ? n.rubric(node.title) : undefined;
  if (!("children" in node)) return undefined;
  if (node.type === "definitionList" || node.type === "tabs")
    return node.children[0] && titleNodeOf(node.children[0]);
  return node.children.find(({ type }) => type === "title" || type === "caption");
}

function titleOf(node: Node): { title?: string; content?: Inline[] } {
  if (node.type === "signature") return { title: node.name ?? textOf(node).trim() };
  const holder = titleNodeOf(node);
  return holder ? { title: textOf(holder).trim() || undefined, content: markupOf(holder) } : {};
}

/** The standard nodes, and those of this package, get no ids after reading. */
const SETTLED: ReadonlySet<string> = new Set([
  ...standardTypes,
  "contents",
  "designIcon",
  "html",
  "reference",
  "table",
  "tableCell",
  "tableRow",
  "toctree",
]);

const mayGetIds = (node: Node): boolean =>
  node.type === "deferred" ? node.kind === "directive" : !SETTLED.has(node.type);

function preferredId({ labels, defines }: Node): string | undefined {
  const [defined] = defines ?? [];
  const name =
    labels?.[0] ?? (defined && `${defined.kind}-${defined.name.replace(/[^\p{L}\p{N}_.]+/gu, " ").trim()}`);
  return name?.replace(/\s+/g, "-");
}

/** A label on a line of its own speaks of the block that follows it. */
function subjectsOf(tree: Root): Map<Node, Node> {
  const subjects = new Map<Node, Node>();
  walk(tree, (parent) => {
    if (!("children" in parent)) return true;
    let next: Node | undefined;
    for (let index = parent.children.length - 1; index >= 0; index--) {
      const child = parent.children[index];
      if (child?.type !== "target") next = child;
      else if (next) subjects.set(child, next);
    }
    return parent.type !== "paragraph" && parent.type !== "table";
  });
  return subjects;
}

/** Ids that authors chose are taken first, so that a heading's or footnote's anchor never displaces one. */
function assignIds(nodes: Node[], htmlIds: string[], page: Page): void {
  for (const { id } of nodes) if (id !== undefined) page.claimId(id);
  for (const node of nodes) {
    const preferred = preferredId(node);
    if (preferred) node.id ??= page.claimId(preferred);
  }
  for (const node of nodes) if (node.type === "heading") node.id ??= page.claimId(anchorOf(node));
  for (const id of htmlIds) page.claimId(id);
  linkFootnotes(nodes, page);
}

/** Gives ids to the nodes that need one, and collects all that other pages can refer to. */
export function collectTargets(tree: Root, page: Page, numbering: NumberingOptions): void {
  const nodes: Node[] = [];
  const htmlIds: string[] = [];
  let isOpen = false;
  walk(tree, (node) => {
    isOpen ||= mayGetIds(node);
    const { type, id, labels, defines, indexed } = node;
    if (id !== undefined || labels || defines || indexed || MAY_NEED_ID.has(type)) nodes.push(node);
    if (node.type === "html" || (node.type === "raw" && node.format === "html")) {
      for (const [, ...spellings] of node.value.matchAll(HTML_ID)) htmlIds.push(spellings.join(""));
    }
  });
  const subjects = nodes.some(({ type }) => type === "target") ? subjectsOf(tree) : new Map<Node, Node>();
  const labelled = new Set(
    nodes.flatMap((node) => (node.labels?.length ? (subjects.get(node) ?? node) : [])),
  );
  assignIds(nodes, htmlIds, page);
  for (const node of nodes) {
    collectNumbers(node, labelled.has(node), page, numbering);
    if (node.indexed) node.id ??= page.uniqueId("index");
  }

  const pageAnchors: Anchor[] = htmlIds.map((id) => [id]);
  for (const node of nodes) {
    const { id, labels = [], defines = [], indexed = [] } = node;
    if (id === undefined) continue;
    const subject = subjects.get(node) ?? node;
    const place = placeOf(node);
    const { title, content } = titleOf(subject);
    const subjectId = subject.id === id ? undefined : subject.id;
    pageAnchors.push(title ? [id, content ?? title] : [id]);
    for (const name of labels)
      page.collect(targets, { kind: "label", name, id, title, content, subjectId, place });
    if (node.type === "heading" && node.implicitLabel) {
      page.collect(targets, {
        kind: "label",
        name: node.implicitLabel,
        id,
        title,
        content,
        place,
        isImplicit: true,
      });
      node.implicitLabel = undefined;
    }
    for (const defined of defines) {
      page.collect(targets, { ...defined, id, place });
    }
    for (const entry of indexed) page.collect(indexEntries, { ...entry, id });
    // Copies of this node on other pages must not define these again.
    if (node.defines || node.indexed) Object.assign(node, { defines: undefined, indexed: undefined });
  }
  page.collect(anchors, pageAnchors);
  if (isOpen) page.collect(lateAnchors, true);
}
