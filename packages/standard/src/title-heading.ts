import { n, type Root, walk } from "@shedu/doctree";
import { allEntries, fromRoot } from "./navigation/nav-items.js";
import type { NavEntry } from "./navigation/nav-options.js";

function showsTitle(tree: Root): boolean {
  let isFound = false;
  walk(tree, (node) => {
    isFound ||= node.type === "heading" && node.depth === 1;
    isFound ||= (node.type === "html" || node.type === "raw") && /<h1\b/i.test(node.value);
  });
  return isFound;
}

const titleInNav = (name: string, nav: readonly NavEntry[]): string | undefined =>
  allEntries(nav).find(({ page }) => page && [name, `${name}.md`].includes(fromRoot(page)))?.title;

/** A page with a title in its front matter need not repeat it as a heading. In some dialects `nav` may give it too. */
export function addTitleHeading(tree: Root, name: string, nav: readonly NavEntry[] = []): void {
  const { children, position, fallbackTitle } = tree;
  if (children.find((node) => node.type === "heading")?.depth === 1) return;
  if (fallbackTitle !== undefined) {
    tree.frontMatter = { title: titleInNav(name, nav) ?? fallbackTitle, ...tree.frontMatter };
    if (showsTitle(tree)) return;
  }
  const title = tree.frontMatter?.title;
  if (typeof title !== "string" && typeof title !== "number") return;
  children.unshift({ ...n.heading({ depth: 1 }, { ...n.text(String(title)), position }), position });
}
