import { type Node, type NodeOf, n } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { normalName } from "../names.js";
import { become, type Entry } from "../page-record.js";
import type { Names } from "./names.js";

type Definition = NodeOf<"footnoteDefinition">;

const SYMBOLS = "*†‡§¶#♠♥♦♣";

const symbol = (index: number): string =>
  SYMBOLS.charAt(index % SYMBOLS.length).repeat(Math.floor(index / SYMBOLS.length) + 1);

/** Marks the footnotes, and pairs each reference with one. Returns the highest number. */
export function linkFootnotes(entries: Entry[], names: Names, page: Page): number {
  const [numbered, symbolic]: [Definition[], Definition[]] = [[], []];
  let [count, highest] = [0, 0];
  for (const entry of entries) {
    if (entry.kind !== "footnote") continue;
    const { node, label } = entry;
    if (label === "*") node.marker = symbol(symbolic.push(node) - 1);
    else if (label.startsWith("#")) {
      do node.marker = String(++count);
      while (names.targets.has(node.marker));
    } else node.marker = label;
    if (label === "#") {
      numbered.push(node);
      names.define(node.marker, { kind: "target", node, origin: "inline" }, page);
    }
    node.identifier = node.id ?? label;
    highest = Math.max(highest, Number(node.marker) || 0);
  }

  const unlabelled = new Map([
    ["#", numbered.values()],
    ["*", symbolic.values()],
  ]);
  for (const entry of entries) {
    if (entry.kind !== "use" || entry.mark.kind !== "footnote") continue;
    const label = entry.mark.name;
    const found: Node | undefined =
      unlabelled.get(label)?.next().value ?? names.targets.get(normalName(label.replace("#", "")))?.node;
    if (found?.type === "footnoteDefinition") {
      become(entry.node, { type: "footnoteReference", identifier: found.identifier, label, id: entry.id });
    } else {
      page.warn(`There is no footnote for [${label}]_.`, { rule: "broken-reference", at: entry.node });
      become(entry.node, n.span({ classes: ["broken-reference"] }, `[${label}]`));
    }
  }
  return highest;
}

/** `target-notes` shows each URL that a reference leads to in a footnote, for those who read on paper. */
export function addTargetNotes(entries: Entry[], highest: number, page: Page): void {
  const holder = entries.find((entry) => entry.kind === "target-notes");
  if (holder?.kind !== "target-notes") return;
  const identifiers = new Map<string, string>();
  for (const entry of entries) {
    const node: Node | undefined = entry.kind === "use" ? (entry.node as Node) : undefined;
    if (node?.type !== "link") continue;
    const { url, position } = node;
    const identifier = identifiers.get(url) ?? page.uniqueId("target-note");
    if (!identifiers.has(url)) {
      const marker = String(highest + identifiers.set(url, identifier).size);
      const children = [{ ...n.paragraph({ ...n.link({ url }), position }), position }];
      holder.node.children.push({ type: "footnoteDefinition", identifier, marker, children, position });
    }
    become(node, n.span({}, [{ ...node }, " ", { type: "footnoteReference", identifier, position }]));
  }
}
