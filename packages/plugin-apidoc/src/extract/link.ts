import { groupIndex } from "../kinds.js";
import {
  type Code,
  type Item,
  isBorrowed,
  lastName,
  type Module,
  type Names,
  withMembers,
} from "../model.js";

const TYPES = new Set(["interface", "type", "class", "enum"]);

const entryOf = ({ path }: Item): string => path.slice(0, path.indexOf("."));

/** The kind tells a method from the property that a mapped type makes of it. */
const placeOf = ({ file, line, name, kind }: Item): string => `${file}:${line}:${name}:${kind}`;

function groupedBy(
  items: Item[],
  keyOf: (item: Item) => string | undefined,
): Map<string | undefined, Item[]> {
  const groups = new Map<string | undefined, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Of some items that declare one thing, the one in the entry point at hand. */
const nearest = (items: Item[], to: Item): Item | undefined =>
  items.find((item) => entryOf(item) === entryOf(to)) ?? items[0];

/** Values come before types, and what an item declares before what it inherits. The first has the plain path. */
function assignTargets(items: Item[], taken: Set<string>): void {
  const order = (item: Item): number => (item.inheritedFrom ? 9 : Math.max(0, groupIndex(item)));
  for (const item of items.toSorted((left, right) => order(left) - order(right))) {
    if (!item.name || isBorrowed(item)) continue;
    item.target = [item.path, `${item.path}:${item.kind}`].find((name) => !taken.has(name));
    if (item.target) taken.add(item.target);
    assignTargets(item.members, taken);
  }
}

/** An export comes first, then what it declares, and last what is inherited, renamed or nested deeper. */
function namesOf(exports: Item[]): Names {
  const names = new Map<string, Names[string]>();
  const enter = (item: Item, rank: number): void => {
    const target = item.target ?? item.original;
    const last = lastName(item.path);
    if (target) names.set(last, [...(names.get(last) ?? []), { path: item.path, target, rank }]);
    for (const member of item.members) {
      const isOwn = !member.inheritedFrom && !member.isAlias && (rank === 0 || item.kind === "namespace");
      enter(member, isOwn ? 1 : rank + 2);
    }
  };
  for (const item of exports) enter(item, 0);
  return Object.fromEntries(names);
}

/** Gives each item its target, and leads types, aliases and inherited members to theirs. */
export function link(modules: Module[]): Names {
  const exports = modules.flatMap(({ items }) => items);
  const all = exports.flatMap(withMembers);
  const declarations = groupedBy(all, (item) =>
    item.inheritedFrom || item.isAlias || item.isForeign ? undefined : placeOf(item),
  );
  const originals = new Map<Item, Item | undefined>();
  for (const item of all.filter(({ inheritedFrom }) => inheritedFrom !== undefined)) {
    const original = nearest(declarations.get(placeOf(item)) ?? [], item);
    item.original = original?.path;
    originals.set(item, original);
  }
  assignTargets(exports, new Set());
  for (const [item, original] of originals) item.original = original?.target ?? item.original;

  const symbols = groupedBy(all, ({ symbol, isAlias }) => (isAlias ? undefined : symbol));
  const targetOf = (
    symbol: string | undefined,
    fits: (item: Item) => boolean,
    from: Item,
  ): string | undefined => {
    const found = symbols.get(symbol) ?? [];
    return (nearest(found.filter(fits), from) ?? nearest(found, from))?.target;
  };
  const linked = (code: Code, from: Item): Code =>
    code.map((piece) => {
      if (typeof piece === "string") return piece;
      const fits = ({ kind }: Item): boolean =>
        piece.isValue ? kind !== "interface" && kind !== "type" : TYPES.has(kind);
      return { text: piece.text, to: targetOf(piece.to, fits, from) };
    });
  const linkForms = (item: Item): void => {
    for (const form of item.forms) {
      form.suffix = linked(form.suffix, item);
      for (const parameter of form.parameters ?? []) parameter.type = linked(parameter.type, item);
      for (const detail of form.details?.flatMap(withMembers) ?? []) linkForms(detail);
    }
  };
  for (const item of all) {
    linkForms(item);
    if (item.isAlias) item.original = targetOf(item.symbol, ({ kind }) => kind === item.kind, item);
  }
  return namesOf(exports);
}
