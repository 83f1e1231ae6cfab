import { type Root, walk } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { stringify } from "yaml";
import { isNumbered } from "./anchors.js";
import { noteSiteSubstitutions } from "./as-rst.js";
import { blocks } from "./blocks.js";
import { serialize } from "./serialize.js";
import { type Footnote, newName, type Site, type State } from "./state.js";

function stateOf(tree: Root, page: Page, site: Site, dialect: string): State {
  const footnotes = new Map<string, Footnote>();
  const linked = new Set<string | undefined>();
  const footnote = (identifier: string): Footnote => {
    const known = footnotes.get(identifier) ?? { label: identifier, references: 0, keptReferences: 0 };
    footnotes.set(identifier, known);
    return known;
  };
  walk(tree, (node) => {
    if (node.type === "xref") linked.add(node.anchor);
    if (node.type === "footnoteReference") footnote(node.identifier).references++;
    // A footnote that had a name keeps it, and the others go by their numbers.
    if (node.type === "footnoteDefinition" && node.marker && isNumbered(node.identifier))
      footnote(node.identifier).label = node.marker;
  });
  return { page, site, dialect, footnotes, linked, language: undefined };
}

/** Whether nothing in a page's text would have to change, if it is in Shedu's Markdown already. */
function isSelfContained(tree: Root): boolean {
  let isFound = false;
  walk(tree, (node) => {
    if (node.type === "keptDirective") isFound ||= /\.(?!md\b)(?:rst|mdx|markdown)\b/.test(node.call.source);
    if (node.type === "link") isFound ||= /\.(?:rst|mdx|markdown)\b/.test(node.url);
  });
  return !isFound;
}

function frontMatterOf({ frontMatter }: Root): string {
  const { dialect, markdown, ...values } = frontMatter ?? {};
  return Object.keys(values).length > 0 ? `---\n${stringify(values, { lineWidth: 0 })}---\n\n` : "";
}

export function writePage(tree: Root, page: Page, site: Site): void {
  const from = page.file ?? page.name;
  const { dialect = site.dialect } = { ...tree.frontMatter, ...Object(tree.frontMatter?.markdown) };
  const isDone = /\.md$/.test(from) && dialect === "shedu" && isSelfContained(tree);
  const state = stateOf(tree, page, site, dialect);
  if (page.syntax === "rst") noteSiteSubstitutions(from, state);
  const text = isDone ? page.readText(from) : frontMatterOf(tree) + serialize(blocks(tree.children, state));
  site.onConverted({ from, to: newName(from, site), text, isPage: true });
}
