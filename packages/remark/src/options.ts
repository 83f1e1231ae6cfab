import type { Config } from "@shedu/cli";
import { checkConfig, configSchema } from "@shedu/cli/embedded";
import { checkOptions } from "@shedu/engine";
import * as v from "valibot";

/** The keys of a config that bear on one page's markup. The others are about a whole site, or a builder. */
const PAGE_KEYS = [
  "allowedFolders",
  "doctest",
  "language",
  "markdown",
  "nitpicky",
  "numbering",
  "phrases",
  "plugins",
  "python",
  "rst",
  "silence",
  "sphinx",
  "suffixes",
  "tags",
  "title",
  "url",
] as const;

/** The keys of Shedu's config that bear on one page, such as `plugins`, and these. */
export interface RemarkOptions extends Pick<Config, (typeof PAGE_KEYS)[number]> {
  /** The folder that a path with a leading slash starts at. Defaults to the working folder. */
  source?: string;
  /** Defaults to `SOURCE/node_modules/.cache/shedu`. */
  cacheDir?: string;
  /** If false, examples and queries are shown but not run. */
  exec?: boolean;
  /** The names of directives and roles to leave for other remark plugins. */
  leave?: string[];
  /** Throws if there is a message as grave as this, for a host that does not show the file's messages. */
  failOn?: "error" | "warning";
}

const schema = v.strictObject({
  ...v.pick(configSchema, PAGE_KEYS).entries,
  source: v.optional(v.string()),
  cacheDir: v.optional(v.string()),
  exec: v.optional(v.boolean()),
  leave: v.optional(v.array(v.string())),
  failOn: v.optional(v.picklist(["error", "warning"], 'expected "error" or "warning"')),
});

/** Checks the options, and parts the plugin's own from those of the config. */
export function readOptions(options: RemarkOptions): Omit<RemarkOptions, keyof Config> & { config: Config } {
  checkOptions("shedu/remark", schema, options);
  const { source, cacheDir, exec, leave, failOn, ...config } = options;
  return { source, cacheDir, exec, leave, failOn, config: checkConfig(config) };
}
