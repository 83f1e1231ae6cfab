import { type NodeOf, textOf } from "@shedu/doctree";
import { type Directive, directive, option } from "@shedu/engine";
import { alphabeticalOrder } from "../navigation/natural-order.js";

import { sphinxId } from "./sphinx-id.js";

const unnamed = (): { count: number } => ({ count: 0 });

type Items = NodeOf<"definitionList">["children"];

/** Each entry is a run of terms with the descriptions that follow it. */
function sortEntries(items: Items, language: string): Items {
  const compare = alphabeticalOrder(language);
  const entries: Items[] = [];
  for (const [index, item] of items.entries()) {
    if (index === 0 || (item.type === "definitionTerm" && items[index - 1]?.type !== "definitionTerm"))
      entries.push([]);
    entries.at(-1)?.push(item);
  }
  return entries.sort((left, right) => compare(textOf(left.slice(0, 1)), textOf(right.slice(0, 1)))).flat();
}

export const glossary: Directive = directive({
  description: "Defines the terms of a definition list, for the `term` role and the general index.",
  options: { sorted: option.flag("Sorts the entries.") },
  body: "markup",
  read({ body, options }, page) {
    const lists = body.filter((block) => block.type === "definitionList");
    if (lists.length === 0) {
      page.warn('A glossary holds a definition list: a term on one line, and ": its meaning" on the next.', {
        rule: "bad-body",
      });
    }
    for (const list of lists) {
      list.kind = "glossary";
      if (options.sorted) list.children = sortEntries(list.children, page.settings.language);
      for (const term of list.children.filter(({ type }) => type === "definitionTerm")) {
        const shown = textOf(term).trim();
        const name = term.untranslated?.trim() ?? shown;
        // Sphinx's anchors have only ASCII, which in a migrated page matters more than being readable.
        if (page.syntax === "rst")
          term.id ??=
            sphinxId(`term-${name}`) === "term"
              ? page.claimId(`term-${page.state(unnamed).count++}`)
              : page.claimId(sphinxId(`term-${name}`));
        term.defines = [
          { kind: "term", name },
          ...(shown === name ? [] : [{ kind: "term", name: shown, isAlias: true }]),
        ];
        term.indexed = [{ term: shown, main: true }];
      }
    }
    return body;
  },
});
