import { type Node, type NodeOf, n, type Root } from "@shedu/doctree";
import type { SiteOutput } from "@shedu/engine";
import type { Line } from "@shedu/highlight";
import { sectionLevels } from "../headings.js";
import { ownLanguage } from "../language.js";
import { pagesInOrder } from "../page-order.js";
import { formulasAndCode, type PreparedPage } from "./prepare.js";

/** A page as part of a book, or the heading of a folder that has no page. */
export interface Chapter {
  name: string;
  title: string;
  /** It starts with a heading, and each of its headings has an id. */
  tree: Root;
  language: string;
  /** The pages and folders above it, below the home page. */
  above: string[];
  /** How deep each heading that starts a section is in the whole book, from 1. */
  levels: Map<Node, number>;
  equations: Map<Node, string | null | undefined>;
  listings: Map<Node, Line[] | null | undefined>;
  /** The footnotes, by their ids. */
  notes: Map<string | undefined, NodeOf<"footnoteDefinition">>;
}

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

function chapterOf(
  about: Pick<Chapter, "name" | "title" | "language" | "above">,
  page?: PreparedPage,
): Chapter {
  const tree = withHeadings(page?.tree ?? { type: "root", children: [] }, about.title);
  const { formulas, blocks } = formulasAndCode(tree);
  const notes = tree.children.filter((node) => node.type === "footnoteDefinition");
  return {
    ...about,
    tree,
    levels: new Map([...sectionLevels(tree)].map(([node, level]) => [node, about.above.length + level + 1])),
    equations: new Map(formulas.map((node, index) => [node, page?.equations?.[index]])),
    listings: new Map(blocks.map((node, index) => [node, page?.listings?.[index]])),
    notes: new Map(notes.map((note) => [note.id, note])),
  };
}

/** The pages in reading order, each as deep as it is in the navigation. */
export function chaptersOf(output: SiteOutput<PreparedPage>): Chapter[] {
  const { language } = output.settings;
  const folders = new Set<string>();
  return pagesInOrder(output).flatMap(({ name, title, ancestors, frontMatter }) => {
    const items = ancestors.filter(({ kind }) => kind !== "caption");
    const above = items.map(({ kind, page }, depth) =>
      kind === "folder" ? `\0${depth} ${page}` : (page ?? ""),
    );
    const headings = items.flatMap((folder, depth) => {
      const key = above[depth] ?? "";
      return folder.kind === "folder" && !folders.has(key) && folders.add(key)
        ? chapterOf({ name: key, title: folder.title, language, above: above.slice(0, depth) })
        : [];
    });
    const own = ownLanguage(frontMatter) ?? language;
    return [...headings, chapterOf({ name, title, language: own, above }, output.resultOf(name))];
  });
}
