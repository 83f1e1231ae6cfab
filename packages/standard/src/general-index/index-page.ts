import { type Block, type Inline, n } from "@shedu/doctree";
import type { Fact, GeneratedPage, Site } from "@shedu/engine";
import { naturalOrder } from "../navigation/natural-order.js";
import type { IndexEntry } from "../nodes.js";
import { freeLabels } from "../references/targets.js";
import { indexEntries } from "./entries.js";

type Entry = Fact<IndexEntry & { id: string }>;

const NAME = "genindex";

function groupSorted<Item>(items: readonly Item[], keyOf: (item: Item) => string): Array<[string, Item[]]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    groups.set(keyOf(item), group);
    group.push(item);
  }
  return [...groups].sort(([left], [right]) => naturalOrder(left, right));
}

/** The letter that a term is filed under, or nothing for a symbol. */
const initialOf = (term: string): string =>
  /^\p{Letter}/u.exec(term.normalize("NFD"))?.[0].toUpperCase().normalize() ?? "";

/** The text links to the main or first place. Further places follow as `[2]`, `[3]`. */
function line(text: string, entries: Entry[]): Block {
  const places = entries.toSorted(
    (left, right) => Number(right.value.main ?? false) - Number(left.value.main ?? false),
  );
  const links = places.flatMap(({ page, value }, index): Array<string | Inline> => {
    const content = index === 0 ? text : `[${index + 1}]`;
    const link = n.xref(
      { page, id: value.id },
      value.main && places.length > 1 ? n.strong(content) : content,
    );
    return index === 0 ? [link] : [", ", link];
  });
  return n.paragraph(links.length > 0 ? links : text);
}

function item([term, entries]: [string, Entry[]], site: Site): Block[] {
  const own = entries.filter(({ value }) => !value.subterm && !value.see);
  const subterms = groupSorted(
    entries.filter(({ value }) => value.subterm),
    ({ value }) => value.subterm ?? "",
  );
  const pointers = entries.flatMap(({ value: { see } }) =>
    see ? site.translate(see.also ? "see also %s" : "see %s").replace("%s", () => see.term) : [],
  );
  const below = [...subterms.map(([subterm, places]) => line(subterm, places)), ...new Set(pointers)];
  return below.length > 0 ? [line(term, own), n.list({}, below)] : [line(term, own)];
}

/** The general index, if anything is indexed. */
export function generalIndex(site: Site): GeneratedPage[] {
  const terms = groupSorted(site.all(indexEntries), ({ value }) => value.term);
  if (terms.length === 0) return [];
  const letters = groupSorted(terms, ([term]) => initialOf(term)).map(([letter, members]) => ({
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
      members.map((member) => item(member, site)),
    ),
  ]);
  const children = [
    n.heading({ depth: 1, labels }, site.translate("Index")),
    { ...n.paragraph(jumps), classes: ["index-letters"] },
    ...sections,
  ];
  return [{ name: NAME, frontMatter: { search: false }, children }];
}
