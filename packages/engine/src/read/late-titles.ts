// Titles are facts, but a role in a heading may need the facts to say what it shows. Such a page is read twice.
import { type NodeOf, type Root, textOf, walk } from "@shedu/doctree";
import { type Collection, collection } from "../api/facts.js";
import { hashValue } from "../files/hash.js";
import { inputKey } from "../steps/inputs.js";
import type { PageContext } from "./page-context.js";

export const lateTitles: Collection<NodeOf<"deferred">> = collection("shedu/late-titles");

const TITLES: ReadonlySet<string> = new Set(["heading", "caption", "title", "rubric"]);

/** Collects the roles in a page's titles that wait for the resolve phase or, given what they show, notes that. */
export function noteLateTitles(tree: Root, page: PageContext, shown: string[] | undefined): void {
  if (!page.hasDeferredRoles) return;
  const roles: NodeOf<"deferred">[] = [];
  walk(tree, (node) => {
    if (!TITLES.has(node.type)) return node.type !== "paragraph";
    walk(node, (inner) => inner.type !== "deferred" || !roles.push(inner));
    return false;
  });
  if (shown) page.step.recordInput(inputKey("draft", page.name), hashValue(shown));
  for (const [index, role] of roles.entries()) {
    if (shown) role.shown = shown[index] ?? textOf(role);
    else page.collect(lateTitles, role);
  }
}
