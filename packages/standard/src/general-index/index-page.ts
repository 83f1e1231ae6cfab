import { type Block, type Inline, n } from "@shedu/doctree";
import type { Fact, GeneratedPage, Site } from "@shedu/engine";
import { alphabeticalOrder } from "../navigation/natural-order.js";
import type { IndexEntry } from "../nodes.js";
import { knownXref } from "../references/known-xref.js";
import { freeLabels } from "../references/targets.js";
import { indexEntries } from "./entries.js";
import { initialsIn } from "./initials.js";

type Entry = Fact<IndexEntry & { id: string }>;
type Comparison = (left: string, right: string) => number;

const NAME = "genindex";

function groupSorted<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
  compare: Comparison,
): Array<[string, Item[]]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    groups.set(keyOf(item), group);
    group.push(item);
  }
  return [...groups].sort(([left], [right]) => compare(left, right));
}

/** The text links to the main or first place. Further places follow as `[2]`, `[3]`. */
function line(text: string, entries: Entry[]): Block {
  const places = entries.toSorted(
    (left, right) => Number(right.value.main ?? false) - Number(left.value.main ?? false),
  );
  const links = places.flatMap(({ page, value }, index): Array<string | Inline> => {
    const content = index === 0 ? text : `[${index + 1}]`;
    const link = knownXref(
      { page, id: value.id },
      value.main && places.length > 1 ? n.strong(content) : content,
    );
    return index === 0 ? [link] : [", ", link];
  });
  return n.paragraph(links.length > 0 ? links : text);
}

function item([term, entries]: [string, Entry[]], compare: Comparison, site: Site): Block[] {
  const own = entries.filter(({ value }) => !value.subterm && !value.see);
  const subterms = groupSorted(
    entries.filter(({ value }) => value.subterm),
    ({ value }) => value.subterm ?? "",
    compare,
  );
  const pointers = entries.flatMap(({ value: { see } }) =>
    see ? site.translate(see.also ? "see also %s" : "see %s").replace("%s", () => see.term) : [],
  );
  const below = [...subterms.map(([subterm, places]) => line(subterm, places)), ...new Set(pointers)];
  return below.length > 0 ? [line(term, own), n.list({}, below)] : [line(term, own)];
}

/** The general index, if anything is indexed. */
export function generalIndex(site: Site): GeneratedPage[] {
  const entries = site.all(indexEntries);
  if (entries.length === 0) return [];
  const { language } = site.settings;
  const [compare, initialOf] = [alphabeticalOrder(language), initialsIn(language)];
  const terms = groupSorted(entries, ({ value }) => value.term, compare);
  const letters = groupSorted(terms, ([term]) => initialOf(term), compare).map(([letter, members]) => ({
    id: letter || "symbols",
    title: letter || site.translate("Symbols"),
    members,
  }));
  const labels = freeLabels(site, [NAME]);
  const jumps = letters.flatMap(({ id, title }) => [" ", n.xref({ page: NAME, id }, title)]).slice(1);
  const sections = letters.flatMap(({ id, title, members }) => [
    n.heading({ depth: 2, id }, title),
    n.list(
      { classes: ["index-entries"] },
      members.map((member) => item(member, compare, site)),
    ),
  ]);
  const children = [
    n.heading({ depth: 1, labels }, site.translate("Index")),
    { ...n.paragraph(jumps), classes: ["index-letters"] },
    ...sections,
  ];
  return [{ name: NAME, frontMatter: { search: false }, children }];
}
