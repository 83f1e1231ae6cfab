import * as v from "valibot";

const template = (field: string): v.OptionalSchema<v.GenericSchema<string>, undefined> =>
  v.optional(v.pipe(v.string(), v.includes(`{${field}}`, `expected an address with {${field}} in it`)));

/** The schema of the config's `sphinx` key. */
export const sphinxOptions = v.strictObject({
  /** Makes each heading a label, as `autosectionlabel` does: `page:Title` with `prefix`, and down to a `depth`. */
  sectionLabels: v.optional(
    v.union(
      [v.boolean(), v.strictObject({ prefix: v.optional(v.boolean()), depth: v.optional(v.number()) })],
      "expected true, or { prefix, depth }",
    ),
  ),
  /** The values that `ifconfig` tests. */
  values: v.optional(v.record(v.string(), v.unknown())),
  /** Directives that `inherit` from another, with a preset argument and options, as in `sd_custom_directives`. */
  directives: v.optional(
    v.record(
      v.string(),
      v.strictObject({
        inherit: v.string(),
        argument: v.optional(v.string()),
        options: v.optional(v.record(v.string(), v.union([v.string(), v.number(), v.boolean()]))),
      }),
    ),
  ),
  /** Adds the roles of sphinx-issues. The addresses default to GitHub's, and may hold `{group}` and `{project}`. */
  issues: v.optional(
    v.strictObject({
      /** The default `group/project`. */
      repository: v.optional(v.pipe(v.string(), v.regex(/^\S+\/[^\s/]+$/, "expected group/project"))),
      /** The address of an issue, with `{issue}` in it. The three that follow are alike. */
      issue: template("issue"),
      pr: template("pr"),
      commit: template("commit"),
      user: template("user"),
      /** What stands before each kind's number or name. */
      prefixes: v.optional(v.record(v.picklist(["issue", "pr", "commit", "user"]), v.string())),
    }),
  ),
});

/** The config's `sphinx` key. */
export type SphinxOptions = v.InferInput<typeof sphinxOptions>;
