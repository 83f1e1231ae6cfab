import type { Block, Json, Node, NodeOf, Place, Root, Snippet } from "@shedu/doctree";
import type { Context, Page, PageOutput, Resolving, Site, SiteOutput } from "./contexts.js";
import type { Extractor } from "./extractor.js";
import type { Query, Settings } from "./facts.js";
import type { Awaitable, Connection } from "./hooks.js";
import type { Alias, Directive, Returned, Role } from "./markup.js";

/** What a reader sees while it parses one text. The places that it gives count from the start of that text. */
export interface Parsing extends Context {
  /**
   * `page` and `file` are whole files, and may start with front matter. `inline` must give one paragraph.
   * A `passage` is a block whose titles rank among themselves.
   */
  readonly kind: "page" | "file" | "block" | "passage" | "inline";
  /** The name of the page that the text is for. */
  readonly pageName: string;
  /** Where a place in the text is in its file. */
  truePlace(place: Place): Place;
  /** The directive of that name, aliases followed, so that its argument and body can be read as it declares. */
  directive(name: string): Directive | undefined;
  role(name: string): Role | undefined;
  /** Warns of a role that no plugin defines, with the nearest name. The engine does so itself for directives. */
  unknownRole(name: string, at: Place): void;
  /**
   * Has a reader parse a piece of the text, such as a notebook's cell. Put its nodes in your tree as they are.
   * If its place names a file, all its nodes are at that place. With `inline` it makes one paragraph.
   */
  parse(piece: Snippet, options: { syntax: string; inline?: boolean }): Promise<Block[]>;
}

/** Turns text into a doctree, in which `directive` and `role` nodes are still to be run. */
export interface Reader {
  /** In lower case, with the dot. */
  suffixes: readonly string[];
  parse(text: string, context: Parsing): Awaitable<Root>;
  /** For a file that authors do not see as lines: what they call one, such as `cell 3, line 2`. Messages add it. */
  describeLines?(text: string): (line: number) => string | undefined;
}

/** Turns resolved doctrees, which hold only `standardTypes`, into files. `Result` must be JSON. */
export interface Builder<Result = unknown> {
  /** What `raw` and `only` call its output. Defaults to its name. */
  format?: string;
  /** More names by which `only` knows it, such as `latex` for a builder of books. */
  tags?: readonly string[];
  /** Whether it takes nodes of a plugin's type as they are. Otherwise they are lowered to standard ones. */
  handles?(type: string, context: Context): boolean;
  /** Runs for each page, in any order and on any thread. What it returns is kept for `writeSite`. */
  writePage?(tree: Root, output: PageOutput): Awaitable<Result>;
  /** Runs once, after the pages. Wrap its parts in `output.cache`, so that only those that change are redone. */
  writeSite?(output: SiteOutput<Result>): Awaitable<void>;
}

/** How the nodes of one type are finished. */
export interface NodeHandlers<Handled> {
  /** Replaces the node in the resolve phase. It may instead change the node, and return nothing. */
  resolve?(node: Handled, site: Resolving): Returned<Node>;
  /** Says the same in standard nodes, for builders that have no handler for this type. */
  lower?(node: Handled, site: Resolving): Returned<Node>;
}

/** A page that has no source file. It is read like any other, so it may hold `n.directive` and labels. */
export interface GeneratedPage {
  name: string;
  /** A page that nothing lists joins the navigation, unless this says `hidden: true`. */
  frontMatter?: { [key: string]: Json };
  children: Block[];
}

/** What the hooks at the start and end of a build are told. Paths are absolute. */
export interface BuildInfo {
  settings: Settings;
  builder: string;
  source: string;
  output: string;
  /** The same folder as a context's `storage`. */
  storage: URL;
}

/**
 * Everything that can be added to Shedu. Hooks run in plugin order, may be async, and keep no state between
 * pages: they run on any thread, and only when their inputs have changed.
 */
export interface Plugin {
  name: string;
  /** The options that it was made with. They are part of the cache's key, even if they come from outside the config. */
  options?: unknown;

  /**
   * A later plugin's entry replaces an earlier one's, here and in the four keys that follow. A directive or role
   * that calls its own name reaches the one that it replaced.
   */
  directives?: Record<string, Directive | Alias>;
  roles?: Record<string, Role>;
  nodes?: { [Type in Node["type"]]?: NodeHandlers<NodeOf<Type>> };
  readers?: Record<string, Reader>;
  /** A function is called only when its builder has work to do, so it can import heavy code. */
  builders?: Record<string, Builder | (() => Promise<Builder>)>;

  queries?: readonly Query<unknown>[];
  /** The extractors that its pages run with `page.extract`. */
  extractors?: ReadonlyArray<Extractor<never, unknown>>;
  /** Page names in reading order, by which `site.all` sorts. It cannot itself use `all`. */
  readingOrder?: Query<readonly string[]>;
  /** Listeners of events, and contributions to other plugins' hooks. */
  hooks?: readonly Connection[];
  /** By language, then by English phrase. */
  translations?: Record<string, Record<string, string>>;

  /** Runs on the main thread before every build, even one with nothing to do. */
  start?(build: BuildInfo): Awaitable<void>;
  /** Runs before a page is parsed, and may return other text for it. A generated page has no text. */
  prepare?(text: string | undefined, page: Page): Awaitable<string | undefined>;
  /** Changes a page's tree, once its directives have run. */
  read?(tree: Root, page: Page): Awaitable<void>;
  /** Collects facts from a page's tree, once every `read` has run. */
  collect?(tree: Root, page: Page): Awaitable<void>;
  /**
   * Makes pages from facts. This hook alone runs from the last plugin to the first, and each sees the pages made
   * before it, so that the general index covers them all. A name that is already taken is passed over.
   */
  generate?(site: Site): Awaitable<readonly GeneratedPage[]>;
  /** How often `generate` runs at most, for pages that ask for further pages. It stops once it makes nothing new. */
  generateRounds?: number;
  /** Reports faults that only the whole site shows. */
  check?(site: Site): Awaitable<void>;
  /** Changes a page's tree, once its references are resolved and before custom nodes are lowered. */
  resolve?(tree: Root, site: Resolving): Awaitable<void>;
  /** Writes files of its own, such as a feed. It runs for every builder: look at `output.builder`. */
  writeSite?(output: SiteOutput): Awaitable<void>;
  /** Runs on the main thread after every build, once the output is in place. */
  finish?(build: BuildInfo & { errors: number; warnings: number }): Awaitable<void>;
}

/** Declares a plugin. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}

/** Declares a builder, and infers the type of what its pages hand to `writeSite`. */
export function defineBuilder<Result>(builder: Builder<Result>): Builder {
  return builder;
}
