import type { Json } from "@shedu/doctree";
import type { Hook } from "./hooks.js";

/** A kind of fact that pages collect while they are read. Values must survive `JSON.stringify`. */
export interface Collection<Value> {
  readonly name: string;
  key?(value: Value): string;
}

/**
 * Declares a kind of fact. The name identifies it across the site, so prefix it with your plugin's.
 * With a `key`, `site.find` looks facts up one at a time, and a page is redone only when those change.
 */
export function collection<Value>(
  name: string,
  options: { key?(value: Value): string } = {},
): Collection<Value> {
  return { name, ...options };
}

/** A collected value, and the page that collected it. It is frozen: copy it to change it. */
export interface Fact<Value> {
  readonly value: Value;
  readonly page: string;
}

/** What the engine knows of every page. */
export interface PageInfo {
  /** The path from the source folder, without a suffix: `guide/start`. */
  readonly name: string;
  /** The source file, from the source folder. A generated page has none. */
  readonly file?: string;
  /** The front matter's `title`, or else the first heading, or else the file's name. */
  readonly title: string;
  readonly frontMatter: { readonly [key: string]: Json };
}

/** The site-wide settings that every plugin can see. */
export interface Settings {
  readonly title: string;
  /** Where the site is published, with a final slash. */
  readonly url?: string;
  /** Whether the page `a/b` is published as `a/b.html`, which is the default, as `a/b/` or as `a/b`. */
  readonly addresses?: "file" | "folder" | "bare";
  /** A BCP 47 tag, such as `en` or `pt-BR`. */
  readonly language: string;
  /**
   * Folders whose pages count as standing in the source folder itself, as translations do. A file in a later one
   * takes the place of that with the same path in an earlier one, or outside them.
   */
  readonly layers?: readonly string[];
  /** Other names for some pages, by the names that their files would give them. */
  readonly renames?: Readonly<Record<string, string>>;
  /** Where in the whole site this build is published, if it is a translation: `fr/`. `url` ends with it. */
  readonly subfolder?: string;
  /** The name of the home page. */
  readonly root: string;
  /** The tags that `only` tests. */
  readonly tags: readonly string[];
  /** Whether references to objects that the site does not describe are reported. */
  readonly nitpicky: boolean;
}

/** The facts of the whole site. Each look-up is recorded, so a page is redone when an answer changes. */
export interface Facts {
  readonly settings: Settings;
  /** Every page, sorted by name. */
  pages(): readonly PageInfo[];
  page(name: string): PageInfo | undefined;
  /** Whether some page has marked this file as included. */
  isIncluded(file: string): boolean;
  /** Every fact of a collection, in reading order. */
  all<Value>(collection: Collection<Value>): Fact<Value>[];
  /** The values that one page collected. */
  of<Value>(collection: Collection<Value>, page: string): Value[];
  /** The facts that have a key, sorted by page name. */
  find<Value>(collection: Collection<Value>, key: string): Fact<Value>[];
  /** The answer to a query, which is shared: do not change it. */
  ask<Answer>(query: Query<Answer>, argument?: string): Answer;
  /** What plugins have contributed to a hook, in plugin order. This is how options reach a query. */
  connected<Value>(hook: Hook<Value>): Array<{ plugin: string; value: Value }>;
}

/** A value derived from facts. */
export interface Query<Answer> {
  readonly name: string;
  compute(facts: Facts, argument: string): Answer;
}

/**
 * Declares a pure function of the site's facts. It is computed once however many pages ask, and they depend
 * on its answer, not on the facts behind it. Answers are JSON, and may also hold `Map`s and `Set`s.
 * List it in your plugin's `queries`, so that a rebuild can tell that an answer is unchanged.
 */
export function query<Answer>(
  name: string,
  compute: (facts: Facts, argument: string) => Answer,
): Query<Answer> {
  return { name, compute };
}
