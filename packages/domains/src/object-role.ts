import { type Inline, type NodeOf, n } from "@shedu/doctree";
import { type Page, type Role, role } from "@shedu/engine";
import { to } from "@shedu/standard";

/** How a reference finds its object. */
export type Lookup = Pick<
  NodeOf<"reference">,
  "kind" | "target" | "candidates" | "bySuffix" | "types" | "reported" | "otherwise"
>;

export const objectReference = (lookup: Lookup, children: Inline[], explicit = false): Inline => ({
  type: "reference",
  reported: "when-nitpicky",
  ...lookup,
  shows: "text",
  explicit,
  children,
});

/** `~a.b.c` shows as `c`. A leading dot only says how to search. */
export function shortened(name: string): string {
  const bare = name.replace(/^\.+(?=.)/, "");
  return bare.startsWith("~") ? bare.slice(Math.max(bare.lastIndexOf("."), 0) + 1) : bare;
}

interface ObjectRole {
  description: string;
  /** Shows `()` after the name. */
  isCallable?: boolean;
  /** How the name is shown, if the author gave no text. */
  show?(name: string): string;
  /** Is given the name less any `~` and `()`. */
  lookup(name: string, page: Page): Lookup;
}

/** A role that shows a name as code and links to its object. With `!` before it, it only shows it. */
export const objectRole = ({ description, isCallable, show = shortened, lookup }: ObjectRole): Role =>
  role({
    description,
    options: { to },
    read({ text, options }, page) {
      const typed = text.replace(/\s+/g, " ");
      const called = (name: string): string => (isCallable ? `${name.replace(/\(\)$/, "")}()` : name);
      if (typed.startsWith("!") && typed.length > 1)
        return n.inlineCode(options.to === undefined ? called(show(typed.slice(1))) : typed.slice(1));
      const name = (options.to?.replace(/\s+/g, " ") ?? typed)
        .replace(/^~(?=.)/, "")
        .replace(/(?<=.)\(\)$/, "");
      return objectReference(
        lookup(name, page),
        [n.inlineCode(options.to === undefined ? called(show(typed)) : typed)],
        options.to !== undefined,
      );
    },
  });
