import { type Inline, type Node, placeOf, type Root, walk } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { normalName } from "../names.js";
import {
  become,
  compareOrder,
  type Entry,
  type PageRecord,
  type Placeholder,
  pageRecord,
  type Use,
} from "../page-record.js";
import { findSubstitution, trimAround } from "../substitutions.js";
import { addTargetNotes, linkFootnotes } from "./footnotes.js";
import { numberSections, settleDepths } from "./headings.js";
import { Names, nameEverything } from "./names.js";
import { linkImage, linkReferences } from "./references.js";

const newNames = (): Names => new Names();

/** Substitutions that an included file defines are parsed again, which also runs their roles. */
async function substituteLate(record: PageRecord, page: Page): Promise<void> {
  record.isComplete = true;
  for (const entry of [...record.entries]) {
    if (entry.kind !== "use" || entry.mark.kind !== "substitution") continue;
    const { node, mark } = entry;
    const text = `|${mark.name.replace(/[\\|]/g, "\\$&")}|`;
    const place = placeOf(node);
    const children = await page.parseInline(place ? { text, place } : text, { syntax: "rst" });
    const definition = findSubstitution(mark.name, record);
    if (definition) trimAround(entry, definition);
    become(node, children.length === 1 && children[0] ? children[0] : { type: "span", children });
  }
}

/** What a directive made, as part of a line. */
function unwrap({ node }: Use): void {
  const children = (node.children as Node[]).flatMap((made): Node[] => {
    if (made.type === "code")
      return [{ type: "inlineCode", value: made.value, classes: made.classes, position: made.position }];
    if (made.type === "math") return [{ type: "inlineMath", value: made.value, position: made.position }];
    if (made.type !== "paragraph") return [made];
    const [first] = made.children;
    if (first && made.classes) first.classes = [...(first.classes ?? []), ...made.classes];
    return made.children;
  });
  become(node, { type: "span", children: children as Inline[] });
}

/** Moves headers to the top of the page, and footers to its end. */
function placeDecorations(tree: Root, entries: Entry[]): void {
  const ranks = new Map<Node, number>();
  for (const entry of entries)
    if (entry.kind === "header" || entry.kind === "footer")
      ranks.set(entry.node, entry.kind === "header" ? -1 : 1);
  if (ranks.size > 0) tree.children.sort((left, right) => (ranks.get(left) ?? 0) - (ranks.get(right) ?? 0));
}

/** Does what depends on the whole page: ids, references, footnotes, and the depths of sections. */
export async function finishPage(tree: Root, page: Page): Promise<void> {
  const record = page.state(pageRecord);
  await substituteLate(record, page);
  const entries = record.entries.splice(0).sort(compareOrder);
  const uses = entries.filter((entry) => entry.kind === "use");
  const originals = new Map(uses.map(({ mark, node }) => [mark.key, node]));

  const labelled = new Map<string, Node>();
  const copies: Array<[copy: Node, original: Node]> = [];
  const links: Node[] = [];
  walk(tree, (node) => {
    const original = node.type === "span" && originals.get((node as Placeholder).pending?.key);
    if (original && original !== node) copies.push([node, original]);
    if (node.labels && node.type !== "target")
      for (const label of node.labels) labelled.set(normalName(label), node);
    if (node.type === "link" && record.namedLinks.has(node.url)) links.push(node);
  });

  const names = page.state(newNames);
  for (const use of uses) if (use.mark.kind === "blocks") unwrap(use);
  nameEverything(entries, labelled, names, page);
  const footnoteCount = linkFootnotes(entries, names, page);
  linkReferences(entries, names, page);
  for (const link of links) linkImage(link, names, page);
  addTargetNotes(entries, footnoteCount, page);
  for (const [copy, original] of copies) become(copy, { ...structuredClone(original), id: undefined });

  settleDepths(entries, page);
  numberSections(entries);
  placeDecorations(tree, entries);
  for (const entry of entries)
    if (entry.kind === "front-matter") tree.frontMatter = { ...tree.frontMatter, [entry.key]: entry.value };
}
