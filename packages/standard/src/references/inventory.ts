import { query } from "@shedu/engine";
import { SITE_PAGE_LABELS } from "./site-pages.js";
import { targetKey, targetNamed, targets } from "./targets.js";

/** Something that another site can link to by name. */
export interface InventoryEntry {
  name: string;
  /** As Sphinx has it: `std:label`, `std:doc`, `py:function`. */
  type: string;
  page: string;
  id?: string;
  /** What a link to it says, if not its name. */
  title?: string;
}

/** The site's pages, labels, terms and objects. */
export const inventory = query("shedu/inventory", (facts): InventoryEntry[] => {
  const pages = facts.pages().map(({ name, title }) => ({ name, type: "std:doc", page: name, title }));
  const keys = new Set(facts.all(targets).map(({ value }) => targetKey(value)));
  const named = [...keys].flatMap((key) => {
    const found = targetNamed.compute(facts, key);
    if (!found) return [];
    const { kind, name, type = `std:${kind}`, page, id, title } = found;
    if (kind !== "label") return { name, type, page, id };
    const isWholePage = (SITE_PAGE_LABELS.has(name) || name === page) && !facts.page(page)?.file;
    return { name: name.toLowerCase(), type, page, id: isWholePage ? undefined : id, title };
  });
  return [...pages, ...named];
});
