import type { Block, Call, Inline, Json, Node, Place, Root, Snippet } from "@shedu/doctree";
import type { Extractor } from "./extractor.js";
import type { Collection, Facts, Settings } from "./facts.js";
import type { Awaitable, Event, Hook, Listener } from "./hooks.js";
import type { Directive, Role } from "./markup.js";

/** The details of a diagnostic. */
export interface Report {
  /** A short, stable, kebab-case id. Defaults to the plugin's name. */
  rule?: string;
  /** Defaults to the directive, role or node at hand. */
  at?: Place | Pick<Node, "position">;
  /** What it is about, such as the label that was not found. A config can silence the rule for that alone. */
  target?: { kind: string; name: string };
  /** Other places that explain it. */
  related?: ReadonlyArray<{ at: Place; message: string }>;
  /** The exception behind it, whose stack may show where in a plugin's code the fault is. */
  cause?: unknown;
}

/** A path from the source folder, with forward slashes; or a `file:` URL, for a file that a plugin ships. */
export type FileName = string | URL;

/**
 * What every step of a build can do. A step runs again when something that it read through its context has
 * changed, so read nothing in any other way.
 */
export interface Context {
  readonly settings: Settings;
  /** Where the directive, role or node at hand stands. */
  readonly place: Place | undefined;

  warn(message: string, report?: Report): void;
  /** Fails the build, but not the other pages. A step that reports an error runs again on every build. */
  error(message: string, report?: Report): void;

  /** Turns an author's path into one from the source folder. It starts at the file at hand, or with `/` at the root. */
  resolvePath(path: string): string;
  /** Reads text, whatever its encoding, with `\n` line ends. Throws an `InputError` if there is no such file. */
  readText(file: FileName, options?: { encoding?: string }): string;
  /** With `length`, only its start, so that it may be of any size. The step still depends on all of it. */
  readBytes(file: FileName, options?: { length?: number }): Uint8Array;
  /** Whether there is a file, not a folder, at this path. */
  exists(file: FileName): boolean;
  /** The files under a folder, at any depth, as sorted paths from the source folder. */
  list(folder: string): string[];
  /**
   * Depends on a file that something else has read or looked for. It takes absolute paths too. With `written`, on
   * a file that this step has made: it must stay as it is or, if others write parts of it too, must still exist.
   */
  track(file: FileName, options?: { written?: "whole" | "in part" }): void;
  /** Where a path is on this machine, to hand to another program. Keep it out of the output. */
  absolutePath(file: FileName): string;
  /** Reads an environment variable. */
  environment(name: string): string | undefined;
  /** Reads them all, less those that say only where the shell is. */
  environment(): Record<string, string | undefined>;
  /** Whether the site's code and queries may be run: false under `--no-exec`. */
  mayExecute(): boolean;
  /** Runs this step on every build, for an input that cannot be recorded, such as a server. */
  alwaysRerun(): void;

  /**
   * Skips costly work when this step runs again. The result, which must be JSON, is reused while `key` and
   * all that `compute` read are unchanged, and if it reported nothing. Await one call before making the next.
   */
  cache<Result>(key: Json, compute: () => Awaitable<Result>): Promise<Result>;

  /**
   * Makes something costly from files, such as a parsed dictionary, once for each thread, and again when they or
   * anything else that `make` read has changed.
   * It is shared by all steps: do not let one page's use of it show on another. A value that has
   * `Symbol.dispose`, such as a process, lasts only until the build ends.
   */
  load<Value>(files: readonly FileName[], make: () => Value): Value;
  /** A folder in the cache for what a plugin's `start` hook downloads. It may be deleted between builds. */
  readonly storage: URL;

  /** A phrase of the interface, such as `Note`, in the site's language. */
  translate(phrase: string): string;

  /** What plugins have contributed to a hook, in plugin order. */
  connected<Value>(hook: Hook<Value>): Array<{ plugin: string; value: Value }>;
  /** Calls an event's listeners in order, until one returns a result. */
  emit<Payload, Result>(event: Event<Payload, Result, this>, payload: Payload): Promise<Result | undefined>;
  /** Listens to an event for the rest of this step. Returns the function that disconnects. */
  connect<Payload, Result, Within>(
    event: Event<Payload, Result, Within>,
    listener: Listener<Payload, Result, Within>,
  ): () => void;
  /** State that lasts for this step. `create` is called once, and identifies it. */
  state<State>(create: () => State): State;
}

export interface ParseOptions {
  syntax?: string;
  sections?: "own";
}

export type LazyCall = Omit<Call, "body"> & { body?: Call["body"] | (() => Promise<Block[]>) };

/** The ways to make nodes from markup. */
interface Markup {
  /**
   * Parses markup and runs its directives. A snippet's nodes get their true places;
   * a string's nodes get the place of the directive that made it. With `sections: "own"` its titles rank among
   * themselves, under the section at hand, as those of a docstring do.
   */
  parse(source: string | Snippet, options?: ParseOptions): Promise<Block[]>;
  parseInline(source: string | Snippet, options?: { syntax?: string }): Promise<Inline[]>;
  /**
   * Runs another directive here, as if the author had typed it. To use its nodes as they are, return `n.directive`.
   * A body that is a function is called when the directive reads its body.
   */
  call(name: string, call?: LazyCall): Promise<Block[]>;
}

/** The read phase: one page, which sees files but no other page. */
export interface Page extends Context, Markup {
  /** The path from the source folder, without a suffix. */
  readonly name: string;
  /** The source file. A generated page has none. */
  readonly file: string | undefined;
  readonly frontMatter: { readonly [key: string]: Json };
  /** The name of the reader of the text at hand, such as `markdown`. */
  readonly syntax: string;

  /** The builder of this build. A page that asks is read again for each builder. */
  builder(): Promise<BuilderInfo>;

  /** Runs an extractor. The page depends on its answer, and not on the files behind that. */
  extract<Argument, Answer>(extractor: Extractor<Argument, Answer>, argument: Argument): Promise<Answer>;

  collect<Value>(collection: Collection<Value>, value: Value): void;
  /** A new id on this page: `todo-1`, `todo-2`… */
  uniqueId(prefix: string): string;
  /** Takes an id on this page: the one asked for if it is free, or else that with `-1`, `-2`… added. */
  claimId(id: string): string;

  /** Says that a file's text is part of this page, so that the file is no orphan. */
  markIncluded(file: string): void;
  /** Leaves this page out of the site, as a draft is: it has no facts and no output. */
  omit(): void;

  /**
   * Adds directives and roles to this page alone, for names that are learned from a file or a program. Call it in
   * `prepare`, so that the reader knows them. They replace any others of their names.
   */
  define(markup: {
    directives?: Record<string, Omit<Directive, "resolve" | "accepts">>;
    roles?: Record<string, Omit<Role, "resolve">>;
  }): void;
  /** The directive of that name, aliases followed. */
  directive(name: string): Directive | undefined;
  role(name: string): Role | undefined;
}

/** The phases after reading, which see the facts of the whole site. */
export interface Site extends Context, Facts {}

/** The resolve phase: one page, for one builder. Markup that is read now adds no facts, so no reference finds it. */
export interface Resolving extends Site, Markup {
  /** The name of the page at hand. */
  readonly pageName: string;
  readonly builder: BuilderInfo;
  /** The page that a node was typed on, which differs from `pageName` for content copied from a fact. */
  origin(node: Node): string;
}

/** What a plugin is told of the builder at hand. */
export interface BuilderInfo {
  readonly name: string;
  /** What `raw` and `only` call its output: `html` for both `html` and `singlehtml`. */
  readonly format: string;
  /** More names by which `only` knows it. */
  readonly tags?: readonly string[];
}

/** The write phase. Paths start at the output folder, and cannot leave it. */
export interface Output extends Site {
  readonly builder: BuilderInfo;
  write(path: string, content: string | Uint8Array): void;
  copy(file: FileName, path: string): void;
}

/** The write phase, for one page. */
export interface PageOutput extends Output, Resolving {}

/** The write phase, once every page is written. */
export interface SiteOutput<Result = unknown> extends Output {
  /** What the builder's `writePage` returned for a page, unless it failed. */
  resultOf(page: string): Result | undefined;
  /** Resolves a page's doctree anew, for this builder; or with `as`, to the standard nodes that another would get. */
  treeOf(page: string, options?: { as?: BuilderInfo }): Promise<Root | undefined>;
  /**
   * Does work that writes only under `folder`, which ends in a slash, and that no page needs in order to be shown.
   * After a save, `shedu dev` puts it off until it is idle, or until a file of that folder is asked for.
   */
  postpone(folder: string, work: () => Promise<void>): Promise<void>;
}
