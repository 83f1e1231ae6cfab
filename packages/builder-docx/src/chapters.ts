import { type Node, n, type Root, walk } from "@shedu/doctree";
import type { SiteOutput } from "@shedu/engine";
import { isRightToLeft, ownLanguage, pagesInOrder, sectionLevels } from "@shedu/writing";
import { isFormula, type PreparedPage } from "./prepare-page.js";
import type { Chapter } from "./state.js";
import { DEEPEST_HEADING } from "./styles.js";

export interface Part {
  chapter: Chapter;
  tree: Root;
}

/** Every heading needs an id for the table of contents, and every page a heading. */
function withHeadings(tree: Root, title: string): Root {
  const children = tree.children.map((node, index) =>
    node.type === "heading" ? { ...node, id: node.id ?? `\0${index}` } : node,
  );
  const [first, ...others] = children.filter((node) => node.type === "heading");
  const isTitled = first && (first.depth === 1 || others.every(({ depth }) => depth > first.depth));
  return {
    ...tree,
    children: isTitled ? children : [{ ...n.heading({ depth: 1 }, title), id: "\0title" }, ...children],
  };
}

function partOf(name: string, title: string, depth: number, page: PreparedPage, language: string): Part {
  const tree = withHeadings(page.tree, title);
  const formulas: Node[] = [];
  const blocks: Node[] = [];
  walk(tree, (node) => {
    if (isFormula(node)) formulas.push(node);
    if (node.type === "code") blocks.push(node);
  });
  const notes = tree.children.filter((node) => node.type === "footnoteDefinition");
  const chapter: Chapter = {
    name,
    pictures: new Map(page.pictures),
    equations: new Map(formulas.map((node, index) => [node, page.equations[index]])),
    listings: new Map(blocks.map((node, index) => [node, page.listings[index]])),
    isRightToLeft: isRightToLeft(language),
    notes: new Map(notes.map((note) => [note.id, note])),
    levels: new Map(
      [...sectionLevels(tree)].map(([node, level]) => [node, Math.min(depth + level + 1, DEEPEST_HEADING)]),
    ),
  };
  return { chapter, tree };
}

/** The pages in reading order, each as deep as it is in the navigation. A folder with no page is only a heading. */
export function partsOf(output: SiteOutput<PreparedPage>): Part[] {
  const empty: PreparedPage = {
    tree: { type: "root", children: [] },
    pictures: [],
    equations: [],
    listings: [],
  };
  const { language } = output.settings;
  const folders = new Set<string>();
  return pagesInOrder(output).flatMap(({ name, title, ancestors }) => {
    const above = ancestors.filter(({ kind }) => kind !== "caption");
    const headings = above.flatMap((folder, depth) => {
      const key = `\0${depth} ${folder.page}`;
      return folder.kind === "folder" && !folders.has(key) && folders.add(key)
        ? partOf(key, folder.title, depth, empty, language)
        : [];
    });
    const own = ownLanguage(output.page(name)?.frontMatter) ?? language;
    return [...headings, partOf(name, title, above.length, output.resultOf(name) ?? empty, own)];
  });
}
