import { naturalOrder } from "@shedu/standard";
import { GROUP_NAMES, GROUPS, isIn } from "./kinds.js";
import {
  anchorOf,
  type Comment,
  type Item,
  isBorrowed,
  localName,
  type Module,
  withMembers,
} from "./model.js";
import type { ApidocOptions } from "./options.js";

/** An item's line in a summary. */
export interface Row extends Pick<Item, "path" | "target" | "kind"> {
  comment?: Comment;
  /** Its own and its members', if it is described on another page. Old links to this one are sent on. */
  anchors?: string[];
}

/** What one generated page shows. */
export interface Sheet {
  name: string;
  entry: string;
  comment?: Comment;
  /** The class or namespace that the page is for. */
  subject?: Item;
  rows: Row[];
  items: Item[];
}

/** A generated page and those under it. It has no text, so that most edits to the code leave it the same. */
export interface Outline {
  name: string;
  title: string;
  /** The kind of export that it is for, and their initials if it is for only some. */
  part?: { group: string; range?: string };
  children: Outline[];
}

export interface Contents {
  outlines: Outline[];
  /** The pages of files and folders, which only lead to where their exports are described. */
  signposts: string[];
}

/** The most signatures on a page, unless one class has more. */
const PAGE_WEIGHT = 300;
/** An item with fewer does not get a page to itself. */
const LARGE_ITEM = 25;
/** A borrowed member is folded away, and has no more than a sentence. */
const BORROWED_SHARE = 0.25;

const weightOf = (items: Item[]): number =>
  items.reduce(
    (sum, item) =>
      sum + (item.forms.length + weightOf(item.members)) * (isBorrowed(item) ? BORROWED_SHARE : 1),
    0,
  );

export function rowOf(item: Item, hasMoved = false): Row {
  const { path, target, kind, forms } = item;
  const anchors = hasMoved
    ? withMembers(item).flatMap((one) => (one.target ? anchorOf(one.target) : []))
    : undefined;
  return { path, target, kind, comment: forms.flatMap(({ comments }) => comments)[0], anchors };
}

/** Cuts items into runs that each fit a page. */
function runsOf(items: Item[]): Item[][] {
  const share = weightOf(items) / Math.ceil(weightOf(items) / PAGE_WEIGHT);
  const runs: Item[][] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last && weightOf(last) < share) last.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** Shares exports out among pages. A dot joins the parts of a name, so none is that of a file's or folder's page. */
class Binder {
  readonly sheets: Sheet[] = [];
  readonly #taken = new Set<string>();

  /** One page if all fits. Otherwise that page is a summary by name, over a page for each kind and each large item. */
  bind(head: Omit<Sheet, "rows" | "items">, title: string, given: Item[]): Outline {
    const fits = weightOf(given) <= PAGE_WEIGHT;
    const items = fits ? given : given.toSorted((left, right) => naturalOrder(left.name, right.name));
    this.sheets.push({ ...head, rows: items.map((item) => rowOf(item, !fits)), items: fits ? items : [] });
    const children = fits
      ? []
      : GROUP_NAMES.flatMap((group) => {
          const own = items.filter((item) => isIn(group, item));
          const isCrowded = weightOf(own) > PAGE_WEIGHT;
          const large = own.filter(
            (item) => (isCrowded || item.kind === "namespace") && weightOf([item]) >= LARGE_ITEM,
          );
          const rest = own.filter((item) => !large.includes(item));
          const runs = weightOf(rest) > PAGE_WEIGHT ? runsOf(rest) : rest.length > 0 ? [rest] : [];
          return [
            ...runs.map((run, index): Outline => {
              const name = this.#claim(`${head.name}.${group}${index > 0 ? `-${index + 1}` : ""}`);
              this.sheets.push({ name, entry: head.entry, rows: run.map((item) => rowOf(item)), items: run });
              const range = runs.length > 1 ? `${run[0]?.name} – ${run.at(-1)?.name}` : undefined;
              return { name, title, part: { group: GROUPS[group].title, range }, children: [] };
            }),
            ...large.map((item) => this.#bindItem(head, item)),
          ];
        });
    return { name: head.name, title, children };
  }

  #bindItem({ name, entry }: Pick<Sheet, "name" | "entry">, item: Item): Outline {
    const head = { name: this.#claim(`${name}.${item.name.replace(/[^\p{ID_Continue}$]/gu, "-")}`), entry };
    return item.kind === "namespace"
      ? this.bind({ ...head, subject: { ...item, members: [] } }, localName(item.path), item.members)
      : this.bind({ ...head, subject: item }, localName(item.path), []);
  }

  /** Some disks do not tell `Map` from `map`. */
  #claim(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(name.toLowerCase()); count++) name = `${wanted}-${count}`;
    this.#taken.add(name.toLowerCase());
    return name;
  }
}

export function layOut(
  modules: Module[],
  groupBy: ApidocOptions["groupBy"],
): { contents: Contents; sheets: Sheet[] } {
  const binder = new Binder();
  const filled = modules.filter(({ items }) => items.length > 0);
  if (groupBy === "source") {
    const outlines = filled.map(({ items, ...head }) =>
      binder.bind(head, head.name.slice(head.entry.length + 1) || head.name, items),
    );
    return { contents: { outlines, signposts: [] }, sheets: binder.sheets };
  }
  const entries = modules.filter(({ name, entry }) => name === entry);
  const outlines = entries.map(({ name, entry, comment }) =>
    binder.bind(
      { name, entry, comment },
      name,
      filled.flatMap((module) => (module.entry === entry ? module.items : [])),
    ),
  );
  const signposts = filled
    .filter(({ name }) => !entries.some((entry) => entry.name === name))
    .map(({ items, ...head }) => ({ ...head, rows: items.map((item) => rowOf(item, true)), items: [] }));
  return {
    contents: { outlines, signposts: signposts.map(({ name }) => name) },
    sheets: [...binder.sheets, ...signposts],
  };
}
