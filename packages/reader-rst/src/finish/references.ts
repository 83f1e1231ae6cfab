import { type Inline, type Node, n, textOf } from "@shedu/doctree";
import { didYouMean, type Page } from "@shedu/engine";
import { aliasOf } from "../blocks/targets.js";
import { normalName } from "../names.js";
import { become, type Entry, type Target, type Use } from "../page-record.js";
import type { Names } from "./names.js";

/** Follows aliases to a node or URL, or says why they lead to none. */
function follow(start: Target, names: Names): Target | string {
  const passed = new Set<Target>();
  let target = start;
  while (target.alias !== undefined) {
    if (passed.has(target)) return `Targets form a cycle through "${target.alias}".`;
    passed.add(target);
    const next = names.targets.get(target.alias);
    if (!next)
      return `There is no target "${target.alias}" on this page.${didYouMean(target.alias, names.targets.keys())}`;
    target = next;
  }
  // So that a long chain is followed only once.
  for (const step of passed) if (step !== start) Object.assign(step, { alias: target.name ?? step.alias });
  return target;
}

const broken = (children: Inline[]): Inline => n.span({ classes: ["broken-reference"] }, children);

function link(node: Node & { children: Inline[] }, start: Target, names: Names, page: Page): void {
  const target = follow(start, names);
  const { children } = node;
  if (typeof target === "string") {
    page.warn(target, { rule: "broken-reference", at: node });
    become(node, broken(children));
    return;
  }
  if (start.alias !== undefined && names.ambiguous.has(start.alias))
    page.warn(`Several targets are called "${start.alias}". This links to the first.`, {
      rule: "ambiguous-reference",
      at: node,
    });
  become(
    node,
    target.url === undefined
      ? n.xref({ page: page.name, id: target.node?.id }, children)
      : n.link({ url: target.url }, children),
  );
}

const named = (alias: string | undefined): Target => ({ kind: "target", alias, origin: "inline" });

/** The link of an image whose `:target:` is a reference. */
export function linkImage(node: Node, names: Names, page: Page): void {
  if (node.type === "link") link(node, named(aliasOf(node.url)), names, page);
}

/** As in Sphinx, a citation may be on any page. */
function cite({ node, mark, id }: Use): void {
  const { children } = node;
  const target = normalName(mark.name);
  become(node, {
    type: "span",
    id,
    children: [
      {
        type: "reference",
        kind: "citation",
        target,
        explicit: true,
        shows: "text",
        children,
        position: node.position,
      },
    ],
  });
}

/** The nth anonymous reference goes to the nth anonymous target. */
function linkAnonymous(uses: Use[], targets: Target[], names: Names, page: Page): void {
  for (const [index, { node }] of uses.entries()) {
    const target = targets[index];
    if (target) link(node, target, names, page);
    else become(node, broken(node.children));
  }
  if (uses.length === targets.length) return;
  const surplus = uses[targets.length]?.node;
  const counts = `Anonymous references and targets must pair up, but this page has ${uses.length} and ${targets.length}.`;
  page.warn(surplus ? `"${textOf(surplus)}" has no target. ${counts}` : counts, {
    rule: "broken-reference",
    at: surplus ?? targets[uses.length]?.place,
  });
}

/** An alias of a place on this page is a label of that place. */
function labelAlias(alias: Target, names: Names, page: Page): void {
  const target = follow(alias, names);
  if (typeof target === "string") page.warn(target, { rule: "broken-reference", at: alias.place });
  else if (target.node && alias.name) target.node.labels = [...(target.node.labels ?? []), alias.name];
}

export function linkReferences(entries: Entry[], names: Names, page: Page): void {
  const [uses, targets]: [Use[], Target[]] = [[], []];
  for (const entry of entries) {
    if (entry.kind === "target") {
      if (entry.name === undefined) targets.push(entry);
      else if (entry.alias !== undefined && entry.origin === "block") labelAlias(entry, names, page);
    }
    if (entry.kind !== "use") continue;
    if (entry.mark.kind === "reference") link(entry.node, named(entry.mark.name), names, page);
    else if (entry.mark.kind === "anonymous") uses.push(entry);
    else if (entry.mark.kind === "citation") cite(entry);
  }
  linkAnonymous(uses, targets, names, page);
}
