import type { Block, Inline, Json, Node, NodeOf, Place } from "@shedu/doctree";

/** What a placeholder stands for. `blocks` holds a directive that is used within a line. */
export interface Mark {
  kind: "reference" | "anonymous" | "footnote" | "citation" | "substitution" | "blocks";
  name: string;
  /** Tells the copies that directives make of one placeholder from other placeholders. */
  key?: number;
}

/** A span that shows what was typed, until the whole page is known and it is changed in place. */
export type Placeholder = NodeOf<"span"> & { pending?: Mark };

/** Where a name leads: to a node, a URL or another name. Without a name it is anonymous. */
export interface Target {
  kind: "target";
  name?: string;
  node?: Node;
  url?: string;
  alias?: string;
  /** How it was typed: `.. _name:`, within a line, as `:name:`, or as the title of a section. */
  origin: "block" | "inline" | "option" | "title";
  place?: Place;
}

export interface Use {
  kind: "use";
  node: Placeholder;
  mark: Mark;
  siblings: Inline[];
  /** Where it was among them when it was parsed. */
  index: number;
  /** The id of a reference to a footnote or citation. */
  id?: string;
}

export interface Section {
  kind: "section";
  node: NodeOf<"heading">;
  style: string;
  /** The target that stands just before it. */
  label: Target | undefined;
  /** The depth that it was given, before the titles of included files were known. */
  depth: number;
  /** It is within a block that has sections of its own, so its depth counts from the section around that. */
  isInner: boolean;
}

export interface Note {
  kind: "footnote";
  node: NodeOf<"footnoteDefinition">;
  label: string;
}

export type Item =
  | Target
  | Use
  | Section
  | Note
  | { kind: "sectnum"; depth: number; start: number; prefix: string; suffix: string }
  | { kind: "header" | "footer" | "target-notes"; node: Block & { children: Block[] } }
  | { kind: "front-matter"; key: string; value: Json };

/** Includes are parsed after the page that holds them, so each item says where it belongs. */
export type Entry = Item & { order: number[] };

export interface Substitution {
  /** Its nodes as JSON, without their places. */
  template: string;
  /** The format of the date that it stands for. */
  date?: string;
  trimsLeft?: boolean;
  trimsRight?: boolean;
}

export interface CustomRole {
  base?: string;
  classes: string[];
  formats: string[];
}

/** What all the reStructuredText of one page shares. */
export interface PageRecord {
  /** What is still to be finished. */
  entries: Entry[];
  styles: string[];
  roles: Map<string, CustomRole>;
  defaultRoles: Array<{ order: number[]; name: string | undefined }>;
  substitutions: Map<string, Substitution>;
  /** The same by their names in lower case, which are tried second. */
  foldedSubstitutions: Map<string, Substitution>;
  /** Whether one of docutils' files of character entities was included. */
  hasEntities: boolean;
  substitutedSize: number;
  /** What substitutions count as in the name of a section. */
  typedNames: Map<Node, string>;
  /** What text nodes say once their quotation marks and dashes are those of print. */
  typeset: Map<Node, string>;
  /** The `:target:` options that name a target. */
  namedLinks: Set<string>;
  /** Once set, a substitution that is not defined never will be. */
  isComplete: boolean;
  placeholders: number;
}

export const pageRecord = (): PageRecord => ({
  entries: [],
  styles: [],
  roles: new Map(),
  defaultRoles: [],
  substitutions: new Map(),
  foldedSubstitutions: new Map(),
  hasEntities: false,
  substitutedSize: 0,
  typedNames: new Map(),
  typeset: new Map(),
  namedLinks: new Set(),
  isComplete: false,
  placeholders: 0,
});

export function compareOrder(
  { order: left }: { order: number[] },
  { order: right }: { order: number[] },
): number {
  for (let index = 0; index < left.length && index < right.length; index++)
    if (left[index] !== right[index]) return (left[index] ?? 0) - (right[index] ?? 0);
  return left.length - right.length;
}

/** Changes a node in place, since directives may have put it into facts as well as into the tree. */
export function become(node: Node, replacement: Node): void {
  const { position } = node;
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
  Object.assign(node, replacement, { position });
}
