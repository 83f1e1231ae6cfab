import { join, resolve } from "node:path";
import { realPath } from "@shedu/engine/host";
import type { Config } from "./config/schema.js";

/** What to build, and how. Paths are from the working folder. */
export interface BuildOptions {
  /** Defaults to the working folder. */
  source?: string;
  /** Defaults to `html`. */
  builder?: string;
  /** Defaults to `SOURCE/_build/BUILDER`. */
  output?: string;
  /** Defaults to `SOURCE/_build/.cache`. */
  cacheDir?: string;
  /** Builds the site in this language alone, straight into the output folder. */
  language?: string;
  /** The most threads to use. Defaults to the number of cores. */
  jobs?: number;
  /** Makes the exit code 1 if there is a warning. */
  failOnWarning?: boolean;
  /** Ignores the cache. */
  fresh?: boolean;
  /** If false, examples and queries are shown but not run. */
  exec?: boolean;
  /** Puts in the result where the time went. */
  profile?: boolean;
  /** Stands in for the config file. Its code cannot be hashed or sent to workers, so it builds afresh, on one thread. */
  config?: Config;
  onProgress?(progress: { phase: "wait" | "read" | "write"; done: number; total: number }): void;
}

/** The options that decide what is built, complete and with real paths. */
export interface Target {
  source: string;
  output: string;
  cache: string;
  builder: string;
  language?: string;
  execute: boolean;
}

export function targetOf({
  source = ".",
  builder = "html",
  output,
  cacheDir,
  language,
  exec = true,
}: BuildOptions): Target {
  const real = (path: string): string => realPath(resolve(path));
  return {
    source: real(source),
    output: real(output ?? join(source, "_build", builder)),
    cache: real(cacheDir ?? join(source, "_build", ".cache")),
    builder,
    language,
    execute: exec,
  };
}
