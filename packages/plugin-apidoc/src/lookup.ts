import { didYouMean, InputError, type Page } from "@shedu/engine";
import { type Item, localName, type Module, withMembers } from "./model.js";
import type { Store } from "./store.js";

const notFound = (what: string, name: string, names: string[]): InputError =>
  new InputError(`The API has no ${what} "${name}".${didYouMean(name, names)}`, { rule: "unknown-api-item" });

/** A module by its name, or all those of an entry point by its name. */
export function findModules(name: string, store: Store, page: Page): Module[] {
  const catalog = store.catalog(page);
  const found = catalog.filter((module) => module.name === name || module.entry === name);
  if (found.length === 0)
    throw notFound(
      "module",
      name,
      catalog.map((module) => module.name),
    );
  return found.map((module) => store.module(module.name, page));
}

/** The items of a name, which need not start with its entry point's if no other entry point has it. */
export function findItems(name: string, store: Store, page: Page): Item[] {
  const catalog = store.catalog(page);
  const isNamed = (path: string): boolean => path === name || localName(path) === name;
  const leadsThere = (path: string): boolean =>
    [path, localName(path)].some((start) => `${name}.`.startsWith(`${start}.`));
  const modules = catalog.filter(({ items }) => items.some(({ path }) => leadsThere(path)));
  const found = modules
    .flatMap((module) => store.module(module.name, page).items.flatMap(withMembers))
    .filter(({ path }) => isNamed(path));
  const paths = [...new Set(found.map(({ path }) => path))];
  if (paths.length > 1)
    throw new InputError(`"${name}" could be ${paths.join(" or ")}. Write one of those.`, {
      rule: "unknown-api-item",
    });
  if (paths.length === 0)
    throw notFound(
      "item",
      name,
      catalog.flatMap(({ items }) => items.map(({ path }) => localName(path))),
    );
  // What is asked for by name is described in full, wherever it was declared.
  return found.map((item) =>
    item.inheritedFrom ? { ...item, inheritedFrom: undefined, original: undefined } : item,
  );
}

/** The items that have these names, or all if there are none. */
export function chosen(items: Item[], names: string[] | undefined, page: Page): Item[] {
  const known = items.map(({ name }) => name);
  for (const name of names ?? [])
    if (!known.includes(name))
      page.warn(`There is no member "${name}".${didYouMean(name, known)}`, { rule: "unknown-api-item" });
  return names?.length ? items.filter(({ name }) => names.includes(name)) : items;
}
