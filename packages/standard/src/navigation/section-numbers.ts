import { query } from "@shedu/engine";
import { isIndexPage } from "../references/site-pages.js";
import { type OutlineItem, outlines } from "./outline.js";
import { readingOrder } from "./site-tree.js";
import { MOST_LEVELS, toctrees, toctreesOf } from "./toctree-entries.js";

/** A page's numbers by section id. The page's own is under the empty string. */
type PageNumbers = Map<string, string>;

/** The numbers that `numbered` toctrees give, by page. Those of one page continue each other. */
export const sectionNumbers = query("shedu/section-numbers", (facts) => {
  const numbers = new Map<string, PageNumbers>();

  const numberPage = (page: string, number: number[], levels: number): void => {
    const own: PageNumbers = new Map([["", number.join(".")]]);
    numbers.set(page, own);
    const numberItems = (items: OutlineItem[], parent: number[]): void => {
      if (parent.length >= levels) return;
      let count = 0;
      for (const item of items) {
        if ("toctree" in item) {
          count = numberToctree(page, item.toctree, parent, count, levels);
        } else if (!item.isObject) {
          const number = [...parent, ++count];
          own.set(item.id, number.join("."));
          numberItems(item.children, number);
        }
      }
    };
    numberItems(facts.of(outlines, page)[0]?.items ?? [], number);
  };

  const numberToctree = (
    page: string,
    index: number,
    parent: number[],
    from: number,
    levels: number,
  ): number => {
    let count = from;
    for (const entry of facts.ask(toctreesOf, page)[index]?.entries ?? []) {
      if (
        "page" in entry &&
        entry.page !== page &&
        !isIndexPage(facts, entry.page) &&
        !numbers.has(entry.page)
      )
        numberPage(entry.page, [...parent, ++count], levels);
    }
    return count;
  };

  for (const page of facts.ask(readingOrder)) {
    let count = 0;
    for (const [index, { numbered }] of facts.of(toctrees, page).entries()) {
      if (numbered) count = numberToctree(page, index, [], count, Math.min(numbered, MOST_LEVELS));
    }
  }
  return numbers;
});

/** One page's numbers. The page depends on these alone. */
export const sectionNumbersOf = query(
  "shedu/section-numbers-of",
  (facts, page): PageNumbers => facts.ask(sectionNumbers).get(page) ?? new Map(),
);
