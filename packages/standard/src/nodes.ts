import type { BaseNode, Inline } from "@shedu/doctree";
import type { Toctree as ToctreeFact } from "./navigation/toctree-entries.js";

/** A reference by name, until the resolve phase finds what it names. */
interface Reference extends BaseNode {
  type: "reference";
  /** `label`, `term`, or a kind of object. */
  kind: string;
  target: string;
  /** The names to try, in order, if not just `target`. */
  candidates?: string[];
  /** Then it tries the objects of its `types` whose names end with a dot and `target`. */
  bySuffix?: boolean | "if-unique";
  /** What it is for, as inventories name that: `py:function`. */
  types?: string[];
  /** What to look for if neither this site nor a listener knows the target. */
  otherwise?: Pick<Reference, "target" | "candidates" | "bySuffix">;
  /** When a missing target gets a warning. The default is always. */
  reported?: "always" | "when-nitpicky" | "never";
  /** Whether the author gave the text. Otherwise the children are only what shows if the target is missing. */
  explicit: boolean;
  /** What the link says when the author gave no text, or around a `%s` in their text. */
  shows: "title" | "number" | "equation" | "text";
  children: Inline[];
}

/** A toctree, or with no index the whole site's navigation, until the resolve phase lists it. */
interface Toctree extends BaseNode {
  type: "toctree";
  /** Taken from the node when it is collected. */
  toctree?: ToctreeFact;
  /** Which of its page's toctrees it is. */
  index?: number;
  includeHidden?: boolean;
  depth?: number;
  titlesOnly?: boolean;
  children: Inline[];
}

/** The sections of a page, until the resolve phase lists them. Its children are its title. */
interface Contents extends BaseNode {
  type: "contents";
  depth?: number;
  local?: boolean;
  /** The page's title is the first level of `depth`, as it is to Sphinx. */
  countsTitle?: boolean;
  /** The id of the heading that it stands under. */
  section?: string;
  children: Inline[];
}

/** A small picture within a line, which only web pages show. */
interface Icon extends BaseNode {
  type: "designIcon";
  html: string;
}

/** A line of the general index. */
export interface IndexEntry {
  term: string;
  subterm?: string;
  /** Makes it a pointer to another term, not a link. */
  see?: { term: string; also: boolean };
  main?: boolean;
}

declare module "@shedu/doctree" {
  interface BlockNodes {
    contents: Contents;
    toctree: Toctree;
  }

  interface InlineNodes {
    designIcon: Icon;
    reference: Reference;
  }
}

declare module "mdast" {
  interface Heading {
    /** A label that its author did not choose. It gives way to those that one did, and makes no anchor. */
    implicitLabel?: string;
  }

  interface Node {
    /** Terms and objects that references can name, as they can name `labels`. An alias gives way to any other of its name. */
    defines?: Array<{ kind: string; name: string; type?: string; isAlias?: boolean; isShared?: boolean }>;
    /** The lines of the general index that point to this node. */
    indexed?: IndexEntry[];
  }
}
