import { type Node, placeOf, textOf } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { makeId } from "@shedu/reading";
import { normalName } from "../names.js";
import { type Entry, type Placeholder, pageRecord, type Section, type Target } from "../page-record.js";

const isLabel = ({ node }: Target): boolean => Boolean(node?.labels);

/** The reference names of one page, and its ids. */
export class Names {
  readonly targets = new Map<string, Target>();
  /** The names that several targets have with equal right. */
  readonly ambiguous = new Set<string>();
  readonly #ids = new Set<string>();
  #count = 0;

  /** The id that docutils gives: the name's own if that is free, and otherwise the next of `id1`, `id2`… */
  claimId(name: string, page: Page): string {
    let id = makeId(name);
    while (!id || this.#ids.has(id) || page.claimId(id) !== id) id = `id${++this.#count}`;
    this.#ids.add(id);
    return id;
  }

  /** Any other target has more right to a name than the title of a section. */
  define(name: string, target: Target, page: Page): void {
    const known = this.targets.get(name);
    if (!known || (known.origin === "title" && target.origin !== "title")) {
      this.targets.set(name, target);
      this.ambiguous.delete(name);
      return;
    }
    if (target.origin === "title" && known.origin !== "title") return;
    if (!target.node && known.url === target.url && known.alias === target.alias) return;
    this.ambiguous.add(name);
    // Labels are checked across the whole site, and links with the same text do no harm until it is used as a name.
    if (
      target.origin === "title" ||
      (isLabel(known) && isLabel(target)) ||
      (target.origin === "inline" && !target.node)
    )
      return;
    page.warn(`The target "${name}" is defined twice.`, {
      rule: "duplicate-target",
      at: target.place,
      related: known.place && [{ at: known.place, message: "the other one is here" }],
    });
  }
}

/** The text of a title as docutils sees it: after roles have run, but before substitutions and footnotes. */
function nameOf(node: Node, typedNames: Map<Node, string>): string {
  const { pending } = node as Placeholder;
  if (pending?.kind === "footnote") return /^\d/.test(pending.name) ? pending.name : "";
  return (
    typedNames.get(node) ??
    ("children" in node ? node.children.map((child) => nameOf(child, typedNames)).join("") : textOf(node))
  );
}

/** Sphinx links to a section by its label if its own id starts with `id`. The other stays as an anchor. */
function preferLabel({ node, label }: Section): void {
  const target = label?.node;
  if (!target || !node.id?.startsWith("id")) return;
  [node.id, target.id] = [target.id, node.id];
  [node.labels, target.labels] = [target.labels, undefined];
  label.node = node;
}

/** Gives out ids in the order of the source, as docutils does, since that decides who gets which number. */
export function nameEverything(
  entries: Entry[],
  labelled: Map<string, Node>,
  names: Names,
  page: Page,
): void {
  const { typedNames } = page.state(pageRecord);
  const aliases: Target[] = [];
  for (const entry of entries) {
    if (entry.kind === "section") {
      const name = normalName(entry.node.untranslated ?? nameOf(entry.node, typedNames));
      entry.node.id = names.claimId(name, page);
      preferLabel(entry);
      names.define(name, { kind: "target", node: entry.node, origin: "title" }, page);
    } else if (entry.kind === "target" && entry.origin === "inline" && entry.alias !== undefined) {
      aliases.push(entry);
    } else if (entry.kind === "target") {
      if (entry.origin === "option") entry.node = labelled.get(entry.name ?? "");
      const id = names.claimId(entry.name ?? "", page);
      if (entry.node) entry.node.id ??= id;
      if (entry.node && entry.name && entry.origin === "inline") entry.node.labels = [entry.name];
      if (entry.name !== undefined) names.define(entry.name, entry, page);
    } else if (entry.kind === "footnote") {
      const name = normalName(entry.label.replace(/^[#*]/, ""));
      entry.node.id = names.claimId(name, page);
      if (name)
        names.define(
          name,
          { kind: "target", node: entry.node, origin: "inline", place: placeOf(entry.node) },
          page,
        );
    } else if (entry.kind === "use" && (entry.mark.kind === "footnote" || entry.mark.kind === "citation")) {
      entry.id = names.claimId("", page);
    }
  }
  // `text <alias_>`_ takes no id, and gives its text as a name only if that is free.
  for (const alias of aliases)
    if (alias.name && alias.name !== alias.alias && !names.targets.has(alias.name))
      names.targets.set(alias.name, alias);
}
