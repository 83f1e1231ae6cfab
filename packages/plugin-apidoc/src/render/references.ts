import { type Inline, type NodeOf, n } from "@shedu/doctree";
import { option, type Page, type Role, role } from "@shedu/engine";
import { type Code, type Kind, lastName, type Names } from "../model.js";
import type { Store } from "../store.js";

/** The item whose comment is being read, from which short names are looked for. */
const currentItem = (): { path: string } => ({ path: "" });

/** Items are objects of the JavaScript domain, so its roles and other sites' inventories reach them too. */
export const OBJECT_TYPES: Record<Kind, string> = {
  function: "js:function",
  class: "js:class",
  interface: "js:class",
  type: "js:class",
  enum: "js:class",
  variable: "js:data",
  namespace: "js:module",
  constructor: "js:method",
  method: "js:method",
  property: "js:attribute",
  index: "js:attribute",
};

const TYPES = [...new Set(Object.values(OBJECT_TYPES))];

const reference = (target: string, children: Inline[]): NodeOf<"reference"> => ({
  type: "reference",
  kind: "js",
  target,
  types: TYPES,
  shows: "text",
  explicit: false,
  children,
});

/** A link if some page describes the item, and otherwise just the text. */
export const linkTo = (target: string, text: Inline): Inline => ({
  ...reference(target, [text]),
  reported: "never",
});

/** A type or signature, with the types that it names linked. Another site may know one that this does not. */
export const linkTypes = (code: Code): Inline[] =>
  code.map((piece) =>
    typeof piece === "string"
      ? n.text(piece)
      : {
          ...reference(piece.to ?? piece.text, [n.text(piece.text)]),
          types: piece.to ? TYPES : ["js:class"],
          reported: "never",
        },
  );

/** A type as a comment spells it, with its names looked for in the entry point at hand. */
export function linkInScope(type: string, page: Page): Inline[] {
  const entry = page.state(currentItem).path.split(".", 1).join("");
  return type
    .split(/((?<![\w$."])[A-Z][\w$.]*)/)
    .filter(Boolean)
    .map((text) =>
      /^[A-Z]/.test(text)
        ? { ...reference(text, [n.text(text)]), candidates: [`${entry}.${text}`, text], reported: "never" }
        : n.text(text),
    );
}

/** The targets that a name may mean, the nearest first. After a colon, it may say which kind it means. */
function candidatesFor(typed: string, scope: string, names: Names): string[] {
  const [name = "", kind] = typed.split(":");
  const alike = Object.hasOwn(names, lastName(name)) ? (names[lastName(name)] ?? []) : [];
  const parts = scope.split(".").filter(Boolean);
  const scoped = [
    ...parts.map((_, index) => [...parts.slice(0, parts.length - index), name].join(".")),
    name,
  ];
  const ending = alike.filter(({ path }) => path.endsWith(`.${name}`));
  const best = Math.min(...ending.map(({ rank }) => rank));
  const likeliest = [...new Set(ending.flatMap(({ path, rank }) => (rank === best ? path : [])))];
  return [...scoped, ...(likeliest.length === 1 ? likeliest : [])].flatMap((path) => [
    ...(kind ? [`${path}:${kind}`] : []),
    path,
    ...alike.flatMap((one) => (one.path === path && one.target !== path ? one.target : [])),
  ]);
}

export const apiRole = (store: Store): Role =>
  role({
    description: "Links to an item of the API, by its full name or by a short one that no other item has.",
    markup: true,
    options: { to: option.string("The item, if the text in brackets is what to show.") },
    read({ text, content, options: { to } }, page) {
      const name = (to ?? text).trim().replace(/\(\)$/, "");
      return {
        ...reference(name, to === undefined ? [n.inlineCode(text)] : content),
        candidates: candidatesFor(name, page.state(currentItem).path, store.names(page)),
        explicit: to !== undefined,
        bySuffix: "if-unique",
      };
    },
  });

/** Does some work with short names looked for from an item or entry point. */
export async function inScope<Result>(
  path: string,
  page: Page,
  work: () => Promise<Result>,
): Promise<Result> {
  const scope = page.state(currentItem);
  const outer = scope.path;
  scope.path = path;
  return work().finally(() => Object.assign(scope, { path: outer }));
}
