import type * as mdast from "mdast";
import type { Place } from "./place.js";

// A re-export, unlike an import, survives into the declaration files, which need its `math` nodes too.
export type { InlineMath } from "mdast-util-math";

/** The tree of one page. */
export type Root = mdast.Root;
/** A node that stands on lines of its own: a paragraph, a list, an admonition. */
export type Block = mdast.BlockContent | mdast.DefinitionContent;
/** A node within a line of text. */
export type Inline = mdast.PhrasingContent;
/** Any node of a doctree. */
export type Node = mdast.Nodes;
/** The node whose `type` is given: `NodeOf<"heading">`. */
export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;
/** Any value that survives `JSON.stringify`. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** What every node may carry. Extend it to declare a node of your own. */
export interface BaseNode extends mdast.Node {}

/** Where a block sits across the page. */
export type Alignment = "left" | "center" | "right";

/** The heading of an admonition, collapse or tab: always its first child. */
export interface Title extends BaseNode {
  type: "title";
  children: Inline[];
}

/** A box set apart from the text. Once resolved, it always starts with a title. */
export interface Admonition extends BaseNode {
  type: "admonition";
  /** `note`, `warning`, `todo`… Builders choose a look by it, and have a default for other kinds. */
  kind: string;
  children: Array<Title | Block>;
}

/** Content that a reader can fold away. */
export interface Collapse extends BaseNode {
  type: "collapse";
  /** It is unfolded at first. */
  open?: boolean;
  children: Array<Title | Block>;
}

/** Alternatives of which one shows at a time. */
export interface Tabs extends BaseNode {
  type: "tabs";
  /** Sets with the same group switch together. */
  group?: string;
  children: Tab[];
}

/** One alternative of a set of tabs. It starts with its title. */
export interface Tab extends BaseNode {
  type: "tab";
  /** What the tabs that switch with it have in common, if not their title. */
  key?: string;
  /** It shows at first, in place of the first of its set. */
  selected?: boolean;
  children: Array<Title | Block>;
}

/** Blocks grouped only to share an id or classes. */
export interface Container extends BaseNode {
  type: "container";
  /** CSS declarations, for web pages. */
  style?: string;
  children: Block[];
}

/** A heading that starts no section. */
export interface Rubric extends BaseNode {
  type: "rubric";
  children: Inline[];
}

/** An image, table or code block, with its caption and any legend. */
export interface Figure extends BaseNode {
  type: "figure";
  kind: "figure" | "table" | "code";
  align?: Alignment;
  /** A CSS length. */
  width?: string;
  /** In reading order. The caption holds the figure's number once resolved. */
  children: Array<Caption | Block>;
}

/** What a figure is called. */
export interface Caption extends BaseNode {
  type: "caption";
  children: Inline[];
}

/** A table whose cells hold blocks and may span. mdast's `table` becomes one before builders see it. */
export interface Grid extends BaseNode {
  type: "grid";
  /** Relative column widths. */
  widths?: number[];
  children: GridRow[];
}

/** A row of a table. */
export interface GridRow extends BaseNode {
  type: "gridRow";
  /** The row heads its columns. */
  header?: boolean;
  children: GridCell[];
}

/** A cell of a table. Those that it spans over are left out of their rows. */
export interface GridCell extends BaseNode {
  type: "gridCell";
  /** The cell heads its row. */
  stub?: boolean;
  align?: Alignment;
  columnSpan?: number;
  rowSpan?: number;
  children: Block[];
}

/** Terms, each run of them followed by its descriptions. */
export interface DefinitionList extends BaseNode {
  type: "definitionList";
  kind?: "glossary" | "fields" | "options";
  children: Array<DefinitionTerm | DefinitionDescription>;
}

/** A term of a definition list. */
export interface DefinitionTerm extends BaseNode {
  type: "definitionTerm";
  children: Inline[];
}

/** What the terms before it mean. */
export interface DefinitionDescription extends BaseNode {
  type: "definitionDescription";
  children: Block[];
}

/** A documented function, class, option or endpoint: its signatures, then its description. */
export interface ObjectDescription extends BaseNode {
  type: "objectDescription";
  kind: string;
  children: Array<Signature | Block>;
}

/** One way to write a described object, such as a function with its parameters. */
export interface Signature extends BaseNode {
  type: "signature";
  /** What tables of contents call the object. Without it they pass over it. */
  name?: string;
  children: Inline[];
}

/** An invisible anchor, among blocks or within a line. */
export interface Target extends BaseNode {
  type: "target";
}

/** Text passed as it is to builders of one format. mdast's `html` becomes one before builders see it. */
export interface Raw extends BaseNode {
  type: "raw";
  /** A builder's `format`, such as `html`. */
  format: string;
  value: string;
}

/** A link to a page of the site. An empty one takes the title of what it points to. */
export interface Xref extends BaseNode {
  type: "xref";
  /** The page's name: its path from the source folder, without a suffix. */
  page: string;
  /** The id of a node on that page. */
  anchor?: string;
  /** A tooltip. */
  title?: string;
  children: Inline[];
}

/** A link to a file that is copied into the output. */
export interface Download extends BaseNode {
  type: "download";
  /** Its path from the source folder. */
  file: string;
  /** What follows the file's name in the link, such as `#page=3`. */
  urlSuffix?: string;
  /** Its path in the output, if it is to be opened there and not saved: a web page, or a static file. */
  path?: string;
  children: Inline[];
}

/** Inline content with a class, or with a meaning that mdast has no node for. */
export interface Span extends BaseNode {
  type: "span";
  kind?: "subscript" | "superscript" | "keyboard" | "abbreviation";
  /** A tooltip, or what an abbreviation stands for. */
  title?: string;
  children: Inline[];
}

/** Text that has not been parsed, and where it was typed. */
export interface Snippet {
  text: string;
  /** Where the text starts. Its later lines are taken to start in the same column. */
  place: Place;
  /** The language of the code fence that held it. */
  language?: string;
}

/** An option of a directive or role, as typed. A flag's value is empty. */
export interface OptionText {
  name: string;
  value: string;
  place: Place;
}

interface CallNode extends BaseNode {
  /** Set by the engine: how many plugins' entries of this name to pass over, from the last. */
  layer?: number;
  /** Set by the engine: the syntax that it was typed in, if that is not the file's. */
  syntax?: string;
}

/** A directive as a reader found it, in any syntax. The engine replaces it while reading. */
export interface DirectiveCall extends CallNode {
  type: "directive";
  name: string;
  /** The whole directive as typed, which stays on the page if it cannot be run. */
  source: string;
  argument?: Snippet;
  /**
   * The argument parsed, for a directive whose argument is markup. Given for an unknown directive, it says that
   * the directive can be shown as a box with its `children`, and not as typed.
   */
  argumentContent?: Inline[];
  options: OptionText[];
  /** The body, for a directive that takes it raw. */
  body?: Snippet;
  /** The body, for every other directive. */
  children: Block[];
}

/** A role as a reader found it, in any syntax. The engine replaces it while reading. */
export interface RoleCall extends CallNode {
  type: "role";
  name: string;
  /** The whole role as typed, which stays on the page if it cannot be run. */
  source: string;
  /** Its text, with the syntax's escapes undone. */
  text: string;
  options: OptionText[];
  /** Its text as inline markup. */
  children: Inline[];
}

/** A directive or role that waits for the resolve phase. */
export interface Deferred extends CallNode {
  type: "deferred";
  kind: "directive" | "role";
  name: string;
  source: string;
  /** The input of its `resolve` hook, less its markup. */
  input: object;
  /** The text that a role in a heading resolves to, for titles and contents. */
  shown?: string;
  /** A directive's markup body, or a role's content. */
  children: Node[];
}

/** The block nodes that Shedu adds to mdast. Augment this interface to add your own. */
export interface BlockNodes {
  admonition: Admonition;
  collapse: Collapse;
  container: Container;
  deferred: Deferred;
  definitionList: DefinitionList;
  directive: DirectiveCall;
  figure: Figure;
  grid: Grid;
  objectDescription: ObjectDescription;
  raw: Raw;
  rubric: Rubric;
  tabs: Tabs;
  target: Target;
}

/** The inline nodes that Shedu adds to mdast. Augment this interface to add your own. */
export interface InlineNodes {
  deferred: Deferred;
  download: Download;
  raw: Raw;
  role: RoleCall;
  span: Span;
  target: Target;
  xref: Xref;
}

declare module "mdast-util-math" {
  interface Math {
    /** The equation's number, set once resolved if it has a label. */
    number?: string;
  }
}

declare module "mdast" {
  interface Node {
    /** The node's anchor, unique within its page. */
    id?: string;
    /** Names by which any page can refer to the node. */
    labels?: string[];
    classes?: string[];
    /** Its text is a name or type in a program, and no prose, although it is not set as code. */
    isIdentifier?: boolean;
    /** The text of a heading or term before it was translated. Its anchor is made from this. */
    untranslated?: string;
  }

  interface Root {
    /** The page's front matter. */
    frontMatter?: { [key: string]: Json };
    /** Set by a reader whose pages need no title of their own: the one to take if the config's `nav` has none either. */
    fallbackTitle?: string;
  }

  interface Heading {
    /** Its section ends with the passage that it came in, such as a docstring. */
    isEnclosed?: boolean;
    /** The section's number, such as `2.1`, set once resolved under a numbered toctree. */
    number?: string;
  }

  interface Code {
    /** Shown above the code: usually a file name. */
    title?: string;
    /** The number of the first line. Lines are numbered only when this is set. */
    firstLine?: number;
    /** Lines to stress, counted from 1 whatever `firstLine` is. */
    emphasizedLines?: number[];
    /** Lines that a change adds, and those that it removes, counted likewise. */
    addedLines?: number[];
    removedLines?: number[];
    /** The lines that matter, counted likewise. The others are faint. */
    focusedLines?: number[];
    /** Where a line ends in the number of a note, from which `offset` in it, and the id of that note. */
    notes?: Array<{ line: number; offset: number; number: number; anchor: string }>;
    /** Set by readers, until the page is read, on code that starts with `>>>` and that no directive made. */
    session?: "bare" | "fenced";
  }

  interface Image {
    /** Set once resolved for a local image: its path from the source folder. */
    file?: string;
    /** Set once resolved for a local image: the fragment of its address, such as `#dark`. */
    urlSuffix?: string;
    /** Set once resolved for a local image: its size in pixels. */
    size?: { width: number; height: number };
    /** The CSS lengths that the author asked for. */
    width?: string;
    height?: string;
    align?: Alignment;
  }

  interface Link {
    /**
     * Until it is resolved, what its address is if not a URL or a path. With `path-or-name` it may instead name a
     * label or an object, and an empty link shows the title of what it finds. A `literal` one is not checked.
     * An `own` one is of this site even if it starts with a slash, and not of another on the same host.
     */
    address?: "path-or-name" | "literal" | "own";
  }

  interface List {
    /** How an ordered list counts, if not in digits. */
    style?: "lower-alpha" | "upper-alpha" | "lower-roman" | "upper-roman";
  }

  interface FootnoteReference {
    /** Set once read: what the reference shows, and the id of its definition. */
    marker?: string;
    anchor?: string;
  }

  interface FootnoteDefinition {
    /** Set once read: what its references show, and their ids. */
    marker?: string;
    backlinks?: string[];
  }

  interface BlockContentMap extends BlockNodes {}
  interface PhrasingContentMap extends InlineNodes {}
  interface RootContentMap extends BlockNodes, InlineNodes {
    caption: Caption;
    definitionDescription: DefinitionDescription;
    definitionTerm: DefinitionTerm;
    gridCell: GridCell;
    gridRow: GridRow;
    signature: Signature;
    tab: Tab;
    title: Title;
  }
}
