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
  | "property"
  | "index";

/** A name in a type. */
export interface TypeName {
  text: string;
  /** What declares it. Once the API is linked, this is the target of that item, if there is one. */
  to?: string;
  /** It stands for a value, as after `typeof`. */
  isValue?: boolean;
}

/** A piece of TypeScript. */
export type Code = Array<string | TypeName>;

/** A doc comment, without its stars. */
export interface Comment extends Snippet {
  /** The names that `@param` may give, if they can be told. */
  parameters?: string[];
  /** `@inheritDoc` asked for it, and so only for what describes the item. */
  isCopy?: boolean;
  /** It is in an installed package, where the author can mend nothing. */
  isForeign?: boolean;
}

/** One way to call an item, or else its one declaration. */
export interface Form {
  /** What stands before and after the name. */
  prefix: string;
  suffix: Code;
  parameters?: Array<{ name: string; type: Code }>;
  comments: Comment[];
  /** The commented properties of the objects that it takes and returns. */
  details?: Item[];
}

/** Something that an entry point exports, or a member of it. */
export interface Item {
  name: string;
  /** From the entry point's name on: `numeric.Roc.area`. */
  path: string;
  /** What references call it: its path, or `Roc:interface` if a value has that path too. */
  target?: string;
  kind: Kind;
  forms: Form[];
  members: Item[];
  /** The names of what it extends and implements. */
  bases: string[];
  /** Identifies what it declares, in every entry point. */
  symbol?: string;
  /** It is another name for an export. */
  isAlias?: boolean;
  /** The name of the type that declares it, if it is inherited. */
  inheritedFrom?: string;
  /** For an alias or an inherited member, the target of the item that has its full description. */
  original?: string;
  /** It is declared in an installed package. */
  isForeign?: boolean;
  /** From the source folder. */
  file: string;
  line: number;
}

/** The exports of an entry point that one file or folder declares. */
export interface Module {
  /** The entry point's name, and then the folder's if there are several: `numeric/roc`. */
  name: string;
  entry: string;
  comment?: Comment;
  items: Item[];
}

/** Where everything is. It has no text or lines, so that most edits to the code leave it the same. */
export type Catalog = Array<{ name: string; entry: string; items: Array<Pick<Item, "path" | "kind">> }>;

/** By their last part, the names that links may use. Of those that end alike, the lowest rank is meant. */
export type Names = Record<string, Array<{ path: string; target: string; rank: number }>>;

/** `Roc.area`, without the entry point's name. */
export const localName = (path: string): string => path.slice(path.indexOf(".") + 1);

export const lastName = (path: string): string => path.slice(path.lastIndexOf(".") + 1);

export const anchorOf = (target: string): string => target.replace(/[\s/:]+/g, "-");

export const withMembers = (item: Item): Item[] => [item, ...item.members.flatMap(withMembers)];

/** An inherited member that is described at its base, or that belongs to another package. */
export const isBorrowed = ({ inheritedFrom, original, isForeign }: Item): boolean =>
  inheritedFrom !== undefined && (original !== undefined || isForeign === true);
