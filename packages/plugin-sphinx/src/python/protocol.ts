// What Shedu and the scripts in `assets` say to each other.

/** A node of docutils, or its text. */
export type Tree = Element | string;

export interface Element {
  /** The nearest class of docutils' or Sphinx's own. */
  tag: string;
  attributes: Attributes;
  children: Tree[];
}

export interface Attributes {
  [name: string]: unknown;
  ids?: string[];
  classes?: string[];
  labels?: string[];
  /** It stands for the node of Shedu's with this number, from markup that was nested. */
  handle?: number;
  /** The name of its class, if that is an extension's; and then what its HTML visitor wrote. */
  own?: string;
  isInline?: boolean;
  html?: Tree[];
  /** The types of object that a reference is for. */
  types?: string[];
}

/** A line of Python. Once it has left the process, `file` is a path from the source folder or from a library's. */
export interface Origin {
  file: string;
  line: number;
}

export interface Failure {
  type: "failure";
  text: string;
  origin?: Origin | null;
  /** Something is not installed. */
  isMissing?: boolean;
}

/** A directive or role that an extension has. */
export interface Offered {
  kind: "directive" | "role";
  /** With its domain, if it has one. */
  name: string;
  module: string;
  hasArgument: boolean;
  hasBody: boolean;
  /** Null if it takes any. */
  options: string[] | null;
  /** The fields, such as `param`, that it looks for in its body. */
  fields: string[];
}

export interface Offer {
  type: "offer";
  markup: Offered[];
  primaryDomain: string | null;
  hooks: Array<{ name: string; origin: Origin }>;
  failures: Array<Failure & { extension: string }>;
}

export interface Scope {
  module?: string | null;
  class?: string | null;
}

/** Python asks for markup to be read. The titles of a `passage` rank among themselves. */
export interface Parse {
  type: "parse";
  text: string;
  kind: "block" | "passage" | "inline";
  scope: Scope;
}

export type Reply =
  | Offer
  | Failure
  | Parse
  | { type: "done"; result: unknown; warnings: string[] }
  | { type: "opened" | "no-sphinx" }
  | { type: "closed"; status: number };

export interface DomainObject {
  domain: string;
  type: string;
  name: string;
  title: string;
  id: string;
}

/** What one use made. */
export interface Made {
  nodes: Tree[];
  objects: DomainObject[];
}

/** A style sheet or script: a URL, or a path from `_static`. A script with no file has its code as `body`. */
export interface Link {
  kind: "style" | "script";
  file: string | null;
  attributes: Record<string, string>;
}

export interface Assets {
  links: Link[];
  /** In Base64, by their paths in the output. */
  files: Record<string, string>;
}

export interface DomainIndex {
  name: string;
  title: string;
  groups: Array<[head: string, entries: IndexRow[]]>;
}

type IndexRow = [
  name: string,
  level: string,
  page: string,
  id: string,
  extra: string,
  qualifier: string,
  text: string,
];

/** What each kind of request results in. */
export interface Results {
  directive: Made;
  role: Made;
  source: string;
  include: string;
  docstring: string;
  remains: Assets & { data: string | null };
  assets: Assets & { others: string[]; failures: Array<Failure & { hook: string }> };
  indices: DomainIndex[];
}
