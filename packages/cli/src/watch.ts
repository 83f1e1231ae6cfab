import type { BuildOptions } from "./options.js";
import { type BuildResult, Session } from "./session.js";

/** The options of `watch()`. */
export interface WatchOptions extends BuildOptions {
  /** Called after the first build, and after each rebuild. */
  onBuild?(result: BuildResult): void;
}

/** A running `watch()`. */
export interface Watcher {
  /** Stops watching, once any build under way is done. */
  close(): Promise<void>;
}

/** Builds a site, and again whenever something that it depends on changes. Resolves after the first build. */
export async function watch(options: WatchOptions = {}): Promise<Watcher> {
  const { Rebuilder } = await import("./preview/rebuilder.js");
  const rebuilder = new Rebuilder(new Session(options), (result) => options.onBuild?.(result));
  await rebuilder.start();
  return { close: () => rebuilder.close() };
}
