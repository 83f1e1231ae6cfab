import { type Block, n } from "@shedu/doctree";
import { type Directive, didYouMean, directive, option, type Page } from "@shedu/engine";
import { naturalOrder } from "@shedu/standard";
import { GROUP_NAMES, GROUPS, isIn } from "./kinds.js";
import { findItems, findModules } from "./lookup.js";
import { type Item, lastName, localName, type Module } from "./model.js";
import type { ApidocOptions } from "./options.js";
import { commentBlocks } from "./render/comment-blocks.js";
import { describe, inScope, type Manner } from "./render/describe.js";
import { inheritanceDiagram, itemTable } from "./render/overviews.js";
import type { Store } from "./store.js";

const selection = {
  members: option.list("Shows only these members or exports, separated by commas."),
  "no-index": option.flag(
    "Shows it without making targets or index entries, for what is described elsewhere too.",
  ),
};

function chosen(items: Item[], names: string[] | undefined, page: Page): Item[] {
  const known = items.map(({ path }) => lastName(path));
  for (const name of names ?? [])
    if (!known.includes(name))
      page.warn(`There is no member "${name}".${didYouMean(name, known)}`, { rule: "unknown-api-item" });
  return names?.length ? items.filter(({ path }) => names.includes(lastName(path))) : items;
}

async function moduleBlocks(
  modules: Module[],
  more: Block[],
  depth: number | undefined,
  manner: Manner,
  page: Page,
): Promise<Block[]> {
  const [first] = modules;
  const items = chosen(
    modules.flatMap((module) => module.items),
    manner.members,
    page,
  );
  const blocks = [
    ...(await inScope(first?.entry ?? "", page, () => commentBlocks(first?.comment, undefined, page))),
    ...more,
  ];
  blocks.push(
    ...(await itemTable(
      GROUP_NAMES.flatMap((group) => items.filter((item) => isIn(group, item))),
      page,
    )),
    ...inheritanceDiagram(items, page),
  );
  for (const group of GROUP_NAMES.filter((name) => items.some((item) => isIn(name, item)))) {
    const title = page.translate(GROUPS[group].title);
    blocks.push(depth ? n.heading({ depth: depth as 2 }, title) : n.rubric(title));
    for (const item of items.filter((one) => isIn(group, one)))
      blocks.push(...(await describe(item, { ...manner, members: undefined }, page)));
  }
  return blocks;
}

export function directives(store: Store, { sourceUrl }: ApidocOptions): Record<string, Directive> {
  const one = (what: string): Directive =>
    directive({
      description: `Describes ${what} from its source. The body follows its doc comment.`,
      argument: option.string("Its name, with or without its entry point's before it.").required(),
      options: selection,
      body: "markup",
      async read({ argument, options, body }, page) {
        const blocks: Block[] = [];
        for (const item of findItems(argument, store, page)) {
          const members = chosen(item.members, options.members, page).map(({ path }) => lastName(path));
          blocks.push(
            ...(await describe(
              item,
              { sourceUrl, isIndexed: !options["no-index"], members },
              page,
              blocks.length > 0 ? [] : body,
            )),
          );
        }
        return blocks;
      },
    });

  return {
    autofunction: one("a function or method"),
    autoclass: one("a class, interface or type"),
    autodata: one("a constant or property"),

    automodule: directive({
      description:
        "Describes a module, or a whole entry point: its comment, a summary, a diagram of inheritance and each export.",
      argument: option.string("Its name, such as `lib` or `lib/shapes`.").required(),
      options: {
        ...selection,
        depth: option.integer("Gives each kind of export a section, with a heading this deep.", {
          min: 2,
          max: 6,
        }),
      },
      body: "markup",
      read: ({ argument, options, body }, page) =>
        moduleBlocks(
          findModules(argument, store, page),
          body,
          options.depth,
          { sourceUrl, isIndexed: !options["no-index"], members: options.members },
          page,
        ),
    }),

    autosummary: directive({
      description: "A table of the items named in its body, one to a line, each with its first sentence.",
      options: {
        module: option.string("Adds a module's exports."),
        kind: option.choice(GROUP_NAMES, "Adds every export of a kind, or keeps only those of the module."),
      },
      body: "raw",
      read({ options: { module, kind }, body }, page) {
        const all = (): Module[] =>
          kind ? store.catalog(page).map(({ name }) => store.module(name, page)) : [];
        const exported = (module ? findModules(module, store, page) : all())
          .flatMap(({ items }) => items)
          .filter((item) => !kind || isIn(kind, item));
        const named = (body.text.match(/\S+/g) ?? []).flatMap((name) => findItems(name, store, page));
        return itemTable(
          [
            ...named,
            ...exported.sort((left, right) => naturalOrder(localName(left.path), localName(right.path))),
          ],
          page,
        );
      },
    }),
  };
}
