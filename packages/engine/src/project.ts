import type { Place } from "@shedu/doctree";
import type { Settings } from "./api/facts.js";
import type { Plugin } from "./api/plugin.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import type { Silence } from "./diagnostics/silence.js";
import type { Use } from "./steps/ambient.js";

/** What to build, as the host hands it to the engine. Paths are absolute. */
export interface Project {
  source: string;
  output: string;
  cache: string;
  builder: string;
  settings: Settings;
  plugins: readonly Plugin[];
  /** Changes whenever the config, a plugin's code or a package does. A cache with another key is not used. */
  key: string;
  /** Globs, from the source folder, of files that are not pages. */
  exclude: readonly string[];
  /** The source folder is not searched for pages: plugins generate them all. */
  hasNoSources?: boolean;
  /** More suffixes of pages, each with the name of its reader. */
  suffixes?: Readonly<Record<string, string>>;
  silence?: Silence;
  /** Folders outside the repository that pages may read. */
  allowedFolders: readonly string[];
  execute: boolean;
  /** The site's own wording of interface phrases. */
  phrases: Readonly<Record<string, string>>;
  /** What to tell an author who uses a directive or role of a plugin that is not loaded, by its name. */
  hints: ReadonlyMap<string, string>;
  /** What is wrong with the config, though not enough to stop the build. */
  warnings: readonly Diagnostic[];
  /** Where an exception passed through code that is not Shedu's, innermost first. */
  trace(error: unknown): Array<Place & { file: string }>;
  /** Runs work, and tells of what the site's own code uses meanwhile without going through a context. */
  observe?<Result>(note: (use: Use) => void, work: () => Promise<Result>): Promise<Result>;
}
