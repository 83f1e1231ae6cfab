import type { Inline, Place } from "@shedu/doctree";
import { collection, type Fact, type Facts, query, type Site } from "@shedu/engine";

/** Something that a reference can name: a label, a glossary term or an object. */
export interface Target {
  kind: string;
  name: string;
  /** What inventories call it, if not `std:` and its kind. */
  type?: string;
  /** It is another name of an object, and gives way to any other target of that name. */
  isAlias?: boolean;
  /** Others may have its name without that being a fault. */
  isShared?: boolean;
  /** The id of its node. */
  id: string;
  /** The heading or caption that it marks. */
  title?: string;
  /** That title with its markup, if it has any. */
  content?: Inline[];
  /** The id of the block that it marks, if it stands before that block and not on it. */
  subjectId?: string;
  place?: Place;
  /** It was made from a heading, and gives way to a label that an author chose. */
  isImplicit?: boolean;
}

/** Names match across line breaks, and labels in any case. */
export function targetKey({ kind, name }: Pick<Target, "kind" | "name">): string {
  const spaced = name.trim().replace(/\s+/g, " ");
  return `${kind} ${kind === "label" ? spaced.toLowerCase() : spaced}`;
}

/** `MB` and `Mb` are two terms, but `mb` finds one of them. So all spellings of a term are kept together. */
const filedUnder = (key: string): string => (key.startsWith("term ") ? key.toLowerCase() : key);

export const targets = collection<Target>("shedu/targets", {
  key: (target) => filedUnder(targetKey(target)),
});

/** An id, and the title of what it marks: as text, or as nodes if it has markup. */
export type Anchor = [id: string, title?: string | Inline[]];

/** Each page's ids, with the title of what each marks, in one value. */
export const anchors = collection<Anchor[]>("shedu/anchors");

/** Collected by a page to which the resolve phase may add ids that `anchors` lacks. */
export const lateAnchors = collection<true>("shedu/late-anchors");

export const anchorsOf = query(
  "shedu/anchors-of",
  (facts, page) =>
    new Map(facts.of(anchors, page).flatMap((list) => list.map(([id, title]) => [id, title] as const))),
);

/** An included file may be a page too, but its targets belong to the page that includes it. */
function contenders(facts: Facts, key: string): Fact<Target>[] {
  const related = facts.find(targets, filedUnder(key));
  const exact = related.filter(({ value }) => targetKey(value) === key);
  const named = exact.length > 0 ? exact : related;
  const real = named.filter(({ value }) => !value.isAlias);
  const chosen = real.filter(({ value }) => !value.isImplicit);
  const found = [chosen, real].find(({ length }) => length > 0) ?? named.slice(-1);
  const hosted =
    found.length > 1 ? found.filter(({ page }) => !facts.isIncluded(facts.page(page)?.file ?? "")) : found;
  return hosted.length > 0 ? hosted : found;
}

/** The target with a key, less its place. Of several, the first on the first page by name wins. */
export const targetNamed = query("shedu/target-named", (facts, key) => {
  const [winner] = contenders(facts, key);
  return winner && { ...winner.value, place: undefined, page: winner.page };
});

export const targetNames = query("shedu/target-names", (facts, kind) =>
  facts.all(targets).flatMap(({ value }) => (value.kind === kind ? value.name : [])),
);

/** Every target but the labels and terms, by the last part of its dotted name. */
export const targetsByLastName = query("shedu/targets-by-last-name", (facts) => {
  const index = new Map<string, Array<Pick<Target, "kind" | "name" | "type">>>();
  for (const { kind, name, type, isAlias } of facts.all(targets).map(({ value }) => value)) {
    if (isAlias) continue;
    const last = name.slice(name.lastIndexOf(".") + 1);
    if (kind !== "label" && kind !== "term" && !index.get(last)?.push({ kind, name, type }))
      index.set(last, [{ kind, name, type }]);
  }
  return index;
});

/** The objects that have a name, or whose names end with a dot and that name. */
export const targetsEndingWith = query("shedu/targets-ending-with", (facts, ending) => {
  const related = facts.ask(targetsByLastName).get(ending.slice(ending.lastIndexOf(".") + 1)) ?? [];
  return related.filter(({ name }) => name === ending || name.endsWith(`.${ending}`));
});

/** Those of some labels that no page has, for a generated page to take. */
export const freeLabels = (site: Site, names: string[]): string[] =>
  names.filter((name) => !site.ask(targetNamed, targetKey({ kind: "label", name })));

export function checkDuplicateTargets(site: Site): void {
  const byKey = new Map<string, Fact<Target>[]>();
  for (const fact of site.all(targets)) {
    const key = targetKey(fact.value);
    const facts = byKey.get(key) ?? [];
    byKey.set(key, facts);
    facts.push(fact);
  }
  for (const [key, { length }] of byKey) {
    const [winner, ...losers] = length > 1 ? contenders(site, key) : [];
    for (const { value } of losers.filter(({ value }) => !value.isShared)) {
      const at = winner?.value.place;
      site.warn(
        `Duplicate ${value.kind} "${value.name}". References go to the one on the page "${winner?.page}".`,
        {
          rule: value.isImplicit
            ? "duplicate-section-label"
            : value.kind === "label"
              ? "duplicate-label"
              : "duplicate-target",
          at: value.place,
          related: at && [{ at, message: "the other one is here" }],
        },
      );
    }
  }
}
