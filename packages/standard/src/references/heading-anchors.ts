import { type Node, type NodeOf, textOf } from "@shedu/doctree";
import type { Resolving } from "@shedu/engine";
import { slug } from "github-slugger";
import { anchorsOf } from "./targets.js";

/** A role counts as it was typed, so that an anchor does not change with what the role resolves to. */
const typedText = (node: Node): string =>
  "children" in node ? node.children.map(typedText).join("") : textOf(node);

export const anchorOf = (heading: Node): string =>
  slug((heading.untranslated ?? typedText(heading)).trim()) || "section";

const lateIds = (): Set<string> => new Set();

/** Gives a heading that was made in the resolve phase an anchor that the page does not have. */
export function anchorLateHeading(heading: NodeOf<"heading">, site: Resolving): void {
  if (heading.id !== undefined) return;
  const [known, late, wanted] = [site.ask(anchorsOf, site.pageName), site.state(lateIds), anchorOf(heading)];
  let id = wanted;
  for (let count = 1; known.has(id) || late.has(`${site.pageName}#${id}`); count++) id = `${wanted}-${count}`;
  late.add(`${site.pageName}#${id}`);
  heading.id = id;
}
