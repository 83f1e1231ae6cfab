import { type Block, n } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { GROUP_NAMES, GROUPS, isIn } from "../kinds.js";
import type { Comment, Item } from "../model.js";
import { commentBlocks } from "./comment-blocks.js";
import { describe, type Manner } from "./describe.js";
import { inheritanceDiagram, itemTable } from "./overviews.js";
import { inScope } from "./references.js";

export const introduction = (comment: Comment | undefined, entry: string, page: Page): Promise<Block[]> =>
  inScope(entry, page, () => commentBlocks(comment ? [comment] : [], undefined, page));

export const byGroup = <Entry extends Pick<Item, "kind">>(entries: Entry[]): Entry[] =>
  GROUP_NAMES.flatMap((group) => entries.filter((entry) => isIn(group, entry)));

/** Some entries, each kind under its title: a heading of that `depth`, or else a rubric. */
export async function underTitles<Entry extends Pick<Item, "kind">>(
  entries: Entry[],
  depth: number | undefined,
  page: Page,
  show: (entries: Entry[]) => Promise<Block[]>,
): Promise<Block[]> {
  const blocks: Block[] = [];
  for (const group of GROUP_NAMES) {
    const own = entries.filter((entry) => isIn(group, entry));
    const title = page.translate(GROUPS[group].title);
    if (own.length > 0)
      blocks.push(depth ? n.heading({ depth: depth as 2 }, title) : n.rubric(title), ...(await show(own)));
  }
  return blocks;
}

export async function describeAll(items: Item[], manner: Manner, page: Page): Promise<Block[]> {
  const blocks: Block[] = [];
  for (const item of items) blocks.push(...(await describe(item, manner, page)));
  return blocks;
}

/** A module's comment, `more` that the author wrote, a summary, a diagram, and each export. */
export async function moduleBlocks(
  { entry, comment, items }: { entry: string; comment?: Comment; items: Item[] },
  more: Block[],
  manner: Manner & { depth?: number },
  page: Page,
): Promise<Block[]> {
  return [
    ...(await introduction(comment, entry, page)),
    ...more,
    ...(await itemTable(byGroup(items), page)),
    ...inheritanceDiagram(items, page),
    ...(await underTitles(items, manner.depth, page, (own) => describeAll(own, manner, page))),
  ];
}
