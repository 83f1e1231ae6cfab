import { type Block, n, textOf } from "@shedu/doctree";
import { type Directive, didYouMean, directive, type Fact, option } from "@shedu/engine";
import { alphabeticalOrder } from "@shedu/standard";
import { type TaggedBlock, taggedBlocks } from "./block.js";

/** Facts come in reading order, which a stable sort keeps among equals. */
const ORDERS: Record<
  "title" | "file" | "number",
  (
    left: Fact<TaggedBlock>,
    right: Fact<TaggedBlock>,
    byTitle: (left: string, right: string) => number,
  ) => number
> = {
  title: (left, right, byTitle) => byTitle(left.value.name, right.value.name),
  file: () => 0,
  number: (left, right) => left.value.number - right.value.number,
};

export const listDirective = (kind: string): Directive =>
  directive({
    description: `Repeats the site's \`${kind}\` blocks, each with a link back to its place.`,
    options: {
      tag: option.string("Lists only the blocks with this tag."),
      sort: option
        .choice(["title", "file", "number"], "Their order. `file` is reading order.")
        .default("title"),
      contents: option.flag("Starts with a list of their titles."),
    },
    resolve({ options: { tag, sort, contents } }, site) {
      const all = site.all(taggedBlocks).filter(({ value }) => value.kind === kind);
      const byTitle = alphabeticalOrder(site.settings.language);
      const chosen = all
        .filter(({ value }) => tag === undefined || value.tag === tag)
        .sort((left, right) => ORDERS[sort](left, right, byTitle));
      const advice =
        tag !== undefined && chosen.length === 0
          ? didYouMean(
              tag,
              all.map(({ value }) => value.tag),
            )
          : "";
      if (advice) site.warn(`No ${kind} has the tag "${tag}".${advice}`, { rule: "unknown-tag" });

      const titles = chosen.map(({ page, value: { id, title } }) =>
        n.paragraph(n.xref({ page, id }, textOf(title))),
      );
      const copies = chosen.map(({ page, value: { id, title, body } }): Block => {
        const source = n.paragraph(n.xref({ page, id }, site.page(page)?.title ?? page));
        return n.admonition({ kind, title }, [...body, { ...source, classes: ["backlink"] }]);
      });
      return contents && titles.length > 0 ? [n.list({ ordered: true }, titles), ...copies] : copies;
    },
  });
