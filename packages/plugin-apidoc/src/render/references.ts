import { type Inline, type NodeOf, n } from "@shedu/doctree";
import { option, type Page, type Role, role } from "@shedu/engine";
import { type Kind, localName } from "../model.js";
import type { Store } from "../store.js";

/** The item whose comment is being read, from which short names are looked for. */
export const currentItem = (): { path: string } => ({ path: "" });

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
};

function reference(target: string, scope: string, children: Inline[]): NodeOf<"reference"> {
  const parts = scope.split(".").filter(Boolean);
  const candidates = [
    ...parts.map((_, index) => [...parts.slice(0, parts.length - index), target].join(".")),
    target,
  ];
  return {
    type: "reference",
    kind: "js",
    target,
    candidates,
    types: [...new Set(Object.values(OBJECT_TYPES))],
    shows: "text",
    explicit: false,
    children,
  };
}

export const apiRole = (store: Store): Role =>
  role({
    description: "Links to an item of the API, by its full name or by a short one that no other item has.",
    markup: true,
    options: { to: option.string("The item, if the text in brackets is what to show.") },
    read({ text, content, options: { to } }, page) {
      const name = (to ?? text).trim().replace(/\(\)$/, "");
      const link = reference(
        name,
        page.state(currentItem).path,
        to === undefined ? [n.inlineCode(text)] : content,
      );
      // An export keeps its short name even if some member shares it.
      const paths = new Set(store.catalog(page).flatMap(({ items }) => items.map(({ path }) => path)));
      const exported = [...paths].filter((path) => localName(path) === name);
      if (exported.length === 1) link.candidates?.push(...exported);
      return { ...link, explicit: to !== undefined, bySuffix: "if-unique" };
    },
  });

/** The text of a type or signature, with the types that it names linked. A name before a colon is a parameter's. */
export function linkTypes(text: string, page: Page): Inline[] {
  const entry = page.state(currentItem).path.split(".", 1).join("");
  return text.split(/("[^"]*"|(?<![\w$.])[A-Z][\w$.]*(?![\w$]|\??:))/).flatMap((part, index): Inline[] => {
    if (index % 2 === 0 || part.startsWith('"')) return part ? [n.text(part)] : [];
    return [{ ...reference(part, entry, [n.text(part)]), types: ["js:class"], reported: "never" }];
  });
}
