import { collection, query, type Resolving } from "@shedu/engine";
import type { Entry } from "./entry.js";
import { libraryOf } from "./library.js";
import { labelled, type Style } from "./styles.js";

/** A citation of one work, and the anchor to which its entry links back. */
export interface Use {
  key: string;
  id: string;
  isFoot: boolean;
}

export interface Bibliography {
  id: string;
  files: string[];
  style: Style;
  /** It lists what the whole site cites, what its page does, or what its page does in footnotes. */
  scope: "site" | "page" | "foot";
  which: "cited" | "all" | "notcited";
  /** Works to list besides. */
  keys: string[];
  keyPrefix: string;
  labelPrefix: string;
}

export const uses = collection<Use>("cite/uses", { key: ({ key }) => key });
export const bibliographies = collection<Bibliography>("cite/bibliographies");

/** The keys that the site cites, in the order of their first uses. */
export const citedKeys = query("cite/keys", (facts) => [
  ...new Set(facts.all(uses).flatMap(({ value }) => (value.isFoot ? [] : value.key))),
]);

export interface Listed {
  entry: Entry;
  label: string;
  /** The key that citations use, and the id of its place in the list. */
  key: string;
  id: string;
}

const pageListings = (): Map<string, Listed[]> => new Map();

/** What a bibliography on some page lists. */
export function listingOf(bibliography: Bibliography, page: string, site: Resolving): Listed[] {
  const { id, files, style, scope, which, keys, keyPrefix, labelPrefix } = bibliography;
  const known = site.state(pageListings);
  const kept = known.get(`${page}#${id}`);
  if (kept) return kept;

  const { entries } = libraryOf(files, site);
  const used =
    scope === "site"
      ? site.ask(citedKeys)
      : site.of(uses, page).flatMap(({ key, isFoot }) => (isFoot === (scope === "foot") ? key : []));
  const cited = used.flatMap((key) => (key.startsWith(keyPrefix) ? key.slice(keyPrefix.length) : []));
  const others = which === "cited" ? [] : [...entries.keys()].filter((key) => !cited.includes(key));
  const wanted = [...new Set([...(which === "notcited" ? [] : cited), ...keys, ...others])].flatMap(
    (key) => entries.get(key) ?? [],
  );
  const listing = labelled(wanted, style, new Intl.Collator("en").compare).map(({ entry, label }) => ({
    entry,
    label: labelPrefix + label,
    key: keyPrefix + entry.key.toLowerCase(),
    id: `${id}-${entry.key.replace(/[^\p{L}\p{N}_.]+/gu, "-")}`,
  }));
  known.set(`${page}#${id}`, listing);
  return listing;
}
