import * as v from "valibot";

/** The options of `sphinx()`. */
export interface SphinxExtensionOptions {
  /** The modules to load, as `extensions` in `conf.py` names them. That list is not used. */
  extensions?: string[];
  /** The `conf.py` that configures them, from the source folder. Its `setup` counts as an extension. Defaults to one that is there. */
  conf?: string;
  /** The directives and roles that are to be the extensions', although Shedu has its own of those names. */
  prefer?: string[];
  /** The interpreter: a name or a path. Defaults to the project's environment, or else `python3`. */
  python?: string;
  /** Seconds for Sphinx to start, and for each use. Defaults to 60. */
  timeout?: number;
}

export const schema = v.strictObject({
  extensions: v.optional(v.array(v.string()), []),
  conf: v.optional(v.pipe(v.string(), v.regex(/(^|\/)conf\.py$/, "Sphinx reads only a file called conf.py"))),
  prefer: v.optional(v.array(v.string()), []),
  python: v.optional(v.string()),
  timeout: v.optional(v.pipe(v.number(), v.gtValue(0), v.maxValue(86_400)), 60),
});

export type Settings = v.InferOutput<typeof schema>;
