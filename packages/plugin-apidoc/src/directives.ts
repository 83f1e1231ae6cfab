import type { Block } from "@shedu/doctree";
import { type Directive, directive, InputError, option } from "@shedu/engine";
import { naturalOrder } from "@shedu/standard";
import { GROUP_NAMES, isIn } from "./kinds.js";
import { chosen, findItems, findModules } from "./lookup.js";
import { localName, type Module } from "./model.js";
import type { ApidocOptions } from "./options.js";
import { describe } from "./render/describe.js";
import { moduleBlocks } from "./render/module-blocks.js";
import { itemTable } from "./render/overviews.js";
import type { Store } from "./store.js";

const selection = {
  members: option.list("Shows only these members or exports, separated by commas."),
  "no-index": option.flag(
    "Shows it without making targets or index entries, for what is described elsewhere too.",
  ),
};

/** `shedu/autodoc` has directives of these names too, and takes the uses whose names are not found here. */
function finds(search: () => unknown): boolean {
  try {
    return Boolean(search());
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function directives(store: Store, { sourceUrl }: ApidocOptions): Record<string, Directive> {
  const one = (what: string): Directive =>
    directive({
      description: `Describes ${what} from its source. The body follows its doc comment.`,
      argument: option.string("Its name, with or without its entry point's before it.").required(),
      options: selection,
      body: "markup",
      accepts: ({ argument }, page) => finds(() => findItems(argument?.text.trim() ?? "", store, page)),
      async read({ argument, options, body }, page) {
        const manner = { sourceUrl, isIndexed: !options["no-index"] };
        const items = findItems(argument, store, page);
        const shown = chosen(
          items.flatMap(({ members }) => members),
          options.members,
          page,
        );
        const blocks: Block[] = [];
        for (const item of items) {
          const members = item.members.filter((member) => shown.includes(member));
          blocks.push(...(await describe({ ...item, members }, manner, page, blocks.length > 0 ? [] : body)));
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
      accepts: ({ argument }, page) => finds(() => findModules(argument?.text.trim() ?? "", store, page)),
      read({ argument, options: { members, depth, ...options }, body }, page) {
        const modules = findModules(argument, store, page);
        const items = chosen(
          modules.flatMap((module) => module.items),
          members,
          page,
        );
        const manner = { sourceUrl, isIndexed: !options["no-index"], depth };
        return moduleBlocks({ entry: "", ...modules[0], items }, body, manner, page);
      },
    }),

    autosummary: directive({
      description: "A table of the items named in its body, one to a line, each with its first sentence.",
      options: {
        module: option.string("Adds a module's exports."),
        kind: option.choice(GROUP_NAMES, "Adds every export of a kind, or keeps only those of the module."),
      },
      body: "raw",
      accepts: ({ options, body }, page) =>
        options.some(({ name }) => name === "module" || name === "kind") ||
        finds(() => findItems(/\S+/.exec(body?.text ?? "")?.[0] ?? "", store, page)),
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
