import type { Snippet } from "@shedu/doctree";

export type Kind =
  | "function"
  | "class"
  | "interface"
  | "type"
  | "enum"
  | "variable"
  | "namespace"
  | "constructor"
  | "method"
  | "property";

export interface Parameter {
  name: string;
  type: string;
  /** It is a destructured object, whose name a comment may choose. */
  isUnnamed?: boolean;
}

/** One way to call an item, or else its one declaration. */
export interface Form {
  /** What stands before and after the name. */
  prefix: string;
  suffix: string;
  /** Absent if it cannot be called. */
  parameters?: Parameter[];
  /** The doc comment, without its stars. */
  comment?: Snippet;
}

/** Something that an entry point exports, or a member of it. */
export interface Item {
  /** From the entry point's name on: `numeric.Roc.area`. */
  path: string;
  kind: Kind;
  forms: Form[];
  members: Item[];
  /** The names of what it extends and implements. */
  bases: string[];
  /** From the source folder. */
  file: string;
  line: number;
}

/** The exports of an entry point that one file or folder declares. */
export interface Module {
  /** The entry point's name, and then the folder's if there are several: `numeric/roc`. */
  name: string;
  entry: string;
  comment?: Snippet;
  items: Item[];
}

/** Where everything is. It has no text or lines, so that most edits to the code leave it the same. */
export type Catalog = Array<{ name: string; entry: string; items: Array<Pick<Item, "path" | "kind">> }>;

/** `Roc.area`, without the entry point's name. */
export const localName = (path: string): string => path.slice(path.indexOf(".") + 1);

export const lastName = (path: string): string => path.slice(path.lastIndexOf(".") + 1);
