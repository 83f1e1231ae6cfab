import { posix } from "node:path";
import { type Inline, n, textOf } from "@shedu/doctree";
import type { Context, Resolving, Site } from "@shedu/engine";
import type { MissingReference } from "@shedu/standard";
import { type Entry, type Inventory, parseInventory } from "./inventory.js";
import { inventoryLink } from "./inventory-links.js";
import { isRemote, type OtherSite, storedFiles } from "./sites.js";

/** A page may have thousands of references, and need look at the files only once. */
const inventoriesOfStep = (): Map<OtherSite, Inventory | string> => new Map();

/** The inventory, or why there is none. */
function load(other: OtherSite, context: Context): Inventory | string {
  const { copy, failure } = storedFiles(other, context.storage);
  const file = isRemote(other) ? copy : context.resolvePath(`/${other.inventory}`);
  return context.load([file, failure], () => {
    try {
      return isRemote(other) && !context.exists(copy)
        ? context.readText(failure)
        : parseInventory(context.readBytes(file));
    } catch (error) {
      return error instanceof Error ? error.message : String(error);
    }
  });
}

export const isUsable = (other: OtherSite, context: Context): boolean =>
  typeof load(other, context) !== "string";

export function checkInventories(others: OtherSite[], site: Site): void {
  for (const other of others) {
    const loaded = load(other, site);
    if (typeof loaded === "string")
      site.warn(`The inventory of "${other.name}" cannot be used: ${loaded.replace(/\.?$/, ".")}`, {
        rule: "missing-inventory",
      });
  }
}

function find(types: Inventory["types"], wanted: string[], names: string[]): Entry | undefined {
  for (const name of names) {
    for (const type of wanted.length > 0 ? wanted : types.keys()) {
      const entry = types.get(type)?.get(name);
      if (entry) return entry;
    }
  }
  return undefined;
}

/** A site's `url` may be relative to this one's root. */
function urlOf({ url }: OtherSite, { location }: Entry, { pageName }: Resolving): string {
  const up = /^([a-z][a-z\d+.-]*:|\/)/i.test(url) ? "" : posix.relative(`/${posix.dirname(pageName)}`, "/");
  return `${up && `${up}/`}${url}${location}`;
}

/** `python:os.path` is looked for in the site called `python`, and a name without a prefix in each site in turn. */
export function resolveElsewhere(
  others: OtherSite[],
  reference: MissingReference,
  site: Resolving,
): Inline | undefined {
  const { kind, target, candidates, types, explicit, content } = reference;
  const named = others.find(({ name }) => target.startsWith(`${name}:`));
  const withoutPrefix = (text: string): string => (named ? text.replace(`${named.name}:`, "") : text);
  const names = [...new Set([target, ...candidates].map(withoutPrefix))];
  const link = inventoryLink(target);
  const lowered = names.map((name) => name.toLowerCase());
  // Every site has a page called `index`, so a page must be asked for by prefix.
  const searched = named
    ? [named]
    : kind === "page"
      ? []
      : others.filter(({ name }) => link?.isSite(name) ?? true);
  // A name that is spelled the same, in any site, comes before one in another case.
  for (const isExact of [true, false]) {
    for (const other of searched) {
      const inventory = site.state(inventoriesOfStep).get(other) ?? load(other, site);
      site.state(inventoriesOfStep).set(other, inventory);
      if (typeof inventory === "string") continue;
      const entry =
        link?.find(inventory) ??
        (isExact ? find(inventory.types, types, names) : find(inventory.caseless, types, lowered));
      if (!entry) continue;
      const isCode = content[0]?.type === "inlineCode";
      const showsTitle = !isCode && (kind === "label" || kind === "page" || kind === "any");
      const text = showsTitle ? entry.title : withoutPrefix(textOf(content));
      return n.link(
        { url: urlOf(other, entry, site), title: inventory.project || undefined },
        explicit ? content : isCode ? n.inlineCode(text) : text,
      );
    }
  }
  return undefined;
}
