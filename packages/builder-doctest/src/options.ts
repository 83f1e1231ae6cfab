import * as v from "valibot";

const positive = v.pipe(v.number(), v.gtValue(0));

/** The schema of the config's `doctest` key. */
export const doctestOptions = v.strictObject({
  /** Python to run before each group of each page. */
  setup: v.optional(v.string(), ""),
  /** Python to run after each group of each page. */
  cleanup: v.optional(v.string(), ""),
  /** The flags of Python's `doctest` module that are on, unless an example says otherwise. */
  flags: v.optional(v.array(v.pipe(v.string(), v.regex(/^\w+$/, "expected a name such as ELLIPSIS"))), [
    "DONT_ACCEPT_TRUE_FOR_1",
    "ELLIPSIS",
    "IGNORE_EXCEPTION_DETAIL",
  ]),
  /** The group of `>>>` blocks that no directive holds. With `false` they are not run. */
  blocks: v.optional(
    v.union([v.string(), v.literal(false)], "expected the name of a group, or false"),
    "default",
  ),
  /** Whether those include Markdown's Python fences that start with `>>>`. */
  fences: v.optional(v.boolean(), true),
  /** The folders to import from. Defaults to autodoc's, or else to what the project's layout suggests. */
  paths: v.optional(v.array(v.string())),
  /** The interpreter. Defaults to autodoc's, the project's environment, or `python3`. */
  python: v.optional(v.string()),
  /** Seconds for one example. */
  timeout: v.optional(v.pipe(positive, v.maxValue(86_400)), 60),
  /** Characters that one example may print. */
  outputLimit: v.optional(positive, 2 ** 20),
});

/** The config's `doctest` key. */
export type DoctestOptions = v.InferInput<typeof doctestOptions>;

export type Settings = v.InferOutput<typeof doctestOptions>;
