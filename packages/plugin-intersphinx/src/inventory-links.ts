import type { Entry, Inventory } from "./inventory.js";

/** What an address such as `inv:python:py:class#dict` asks for. */
export interface InventoryLink {
  isSite(name: string): boolean;
  find(inventory: Inventory): Entry | undefined;
}

/** `*` stands for anything, and `\*` for a star. */
function matcher(pattern = ""): (text: string) => boolean {
  const [first = "", ...others] = (pattern || "*")
    .split(/(?<!\\)\*/)
    .map((part) => part.replaceAll("\\*", "*"));
  const last = others.pop();
  return (text) => {
    if (last === undefined || !text.startsWith(first)) return text === first;
    let at = first.length;
    for (const part of others) {
      if (!text.includes(part, at)) return false;
      at = text.indexOf(part, at) + part.length;
    }
    return text.slice(at).endsWith(last);
  };
}

/** MyST's `inv:site:domain:type#name`. Each part may be a pattern, and all but the name may be left out. */
export function inventoryLink(target: string): InventoryLink | undefined {
  const [, site, domain, type, name] = /^inv:([^:#]*)(?::([^:#]*))?(?::([^#]*))?#(.+)$/s.exec(target) ?? [];
  if (name === undefined) return undefined;
  const [isDomain, isType, isName] = [matcher(domain), matcher(type), matcher(name)];
  return {
    isSite: matcher(site),
    find({ types }) {
      for (const [full, entries] of types) {
        if (!isDomain(full.replace(/:.*/, "")) || !isType(full.replace(/^.*?:/, ""))) continue;
        const key = name.includes("*") ? [...entries.keys()].find(isName) : name;
        const entry = key === undefined ? undefined : entries.get(key);
        if (entry) return entry;
      }
      return undefined;
    },
  };
}
