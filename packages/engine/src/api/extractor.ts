import type { Context } from "./contexts.js";
import type { Awaitable } from "./hooks.js";

/** Takes from files the part that a page shows. Its argument and its answer are JSON. */
export interface Extractor<Argument, Answer> {
  /** Unique among extractors, as in `my-plugin/outline`. */
  readonly name: string;
  /** Reads the files through `context`, and returns the answer. */
  compute(argument: Argument, context: Context): Awaitable<Answer>;
}

/**
 * Declares a function of files, for `page.extract`. When its files change it is run again, and the page is read
 * again only if the answer differs. List it in your plugin's `extractors`.
 */
export function extractor<Argument, Answer>(
  name: string,
  compute: (argument: Argument, context: Context) => Awaitable<Answer>,
): Extractor<Argument, Answer> {
  return { name, compute };
}
