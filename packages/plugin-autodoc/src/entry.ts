// What passes from the model of a library to a page. It is plain data, so a page is redone only when this changes.
import type { Place } from "@shedu/doctree";
import type { Documentation } from "@shedu/python";

export type Kind =
  | "module"
  | "exception"
  | "class"
  | "function"
  | "decorator"
  | "method"
  | "property"
  | "attribute"
  | "data"
  | "type";

/** `true` stands for all. */
export type Names = true | string[];

/** The options of a directive, with their defaults. */
export interface Selection {
  members?: Names;
  undocumented?: boolean;
  private?: Names;
  special?: Names;
  /** The classes at which inheritance stops. */
  inherited?: string[];
  excluded?: string[];
  imported?: boolean;
  ignoresAll?: boolean;
  order?: "alphabetical" | "bysource" | "groupwise";
  showsBases?: boolean;
  /** Every class is described somewhere else, so one that another has as an attribute needs only a link. */
  linksBorrowed?: boolean;
  classContent?: "class" | "init" | "both";
}

export interface Request {
  /** The full names that it could mean, the likeliest first. */
  candidates: string[];
  /** Without it, the object is taken for what it is. */
  kind?: Kind;
  selection: Selection;
}

/** One described object. In its types, `~a.b.C` is a link that shows `C`. */
export interface Entry {
  kind: Kind;
  module: string;
  /** Empty for a module. */
  path: string;
  /** What follows the name: `(a, b) -> int`. */
  signatures: string[];
  /** The options of the `py` domain's directive, such as `async`, `type` or `canonical`. */
  traits: Record<string, string | boolean | undefined>;
  bases?: string[];
  aliasOf?: string;
  /** It is a class that is defined elsewhere, and that another class has as an attribute of the same name. */
  borrowedFrom?: string;
  /** The type aliases in its annotations, with what they stand for. */
  aliases?: Array<[name: string, type: string]>;
  docstrings: Documentation[];
  /** The full names of the classes and modules that its docstrings mention. */
  names: Record<string, string>;
  /** What it is called with, for the fields of its description. */
  parameters?: Array<{ name: string; type?: string }>;
  returns?: string;
  /** Its docstring was written for these parameters, and for no others. */
  isCheckable?: boolean;
  /** Where it is defined. The rest is there only if a link needs it. */
  source?: { module: string; path: string; file?: string; line?: number; endLine?: number };
  members: Entry[];
}

export interface Problem {
  message: string;
  rule: string;
  at?: Place;
}

export interface Answer<Value> {
  value: Value | undefined;
  problems: Problem[];
}

export const entryName = ({ module, path }: Pick<Entry, "module" | "path">): string =>
  path ? `${module}.${path}` : module;
