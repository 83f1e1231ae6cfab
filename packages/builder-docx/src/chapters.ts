import type { Root } from "@shedu/doctree";
import type { SiteOutput } from "@shedu/engine";
import { chaptersOf, isRightToLeft } from "@shedu/writing";
import type { WordPage } from "./prepare-page.js";
import type { Chapter } from "./state.js";
import { DEEPEST_HEADING } from "./styles.js";

export interface Part {
  chapter: Chapter;
  tree: Root;
}

export const partsOf = (output: SiteOutput<WordPage>): Part[] =>
  chaptersOf(output).map(({ name, tree, language, levels, equations, listings, notes }) => ({
    tree,
    chapter: {
      name,
      equations,
      listings,
      notes,
      pictures: new Map(output.page(name) && output.resultOf(name)?.pictures),
      isRightToLeft: isRightToLeft(language),
      levels: new Map([...levels].map(([node, level]) => [node, Math.min(level, DEEPEST_HEADING)])),
    },
  }));
