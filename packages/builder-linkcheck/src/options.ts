import * as v from "valibot";

const patterns = v.optional(
  v.array(v.union([v.string(), v.instance(RegExp)], "expected a string or a RegExp")),
  [],
);
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const slots = v.pipe(count, v.minValue(1));

/** The schema of the config's `linkcheck` key. */
export const linkcheckOptions = v.strictObject({
  /** URLs that are never asked for: those that start with a string, or that a pattern matches. */
  ignore: patterns,
  /** URLs whose anchors are not checked, likewise. */
  ignoreAnchors: patterns,
  /** Seconds for one request. */
  timeout: v.optional(v.pipe(v.number(), v.minValue(0.01)), 30),
  /** How often a request is made again after a failure that may pass. */
  retries: v.optional(count, 2),
  /** The longest `Retry-After`, in seconds, that is waited for. */
  maxWait: v.optional(count, 60),
  /** Requests at once to one host, and in all. */
  perHost: v.optional(slots, 2),
  concurrency: v.optional(slots, 16),
});

/** The config's `linkcheck` key. */
export type LinkcheckOptions = v.InferInput<typeof linkcheckOptions>;

export type Settings = v.InferOutput<typeof linkcheckOptions>;

export const matches = (url: string, patterns: Settings["ignore"]): boolean =>
  patterns.some((pattern) =>
    typeof pattern === "string" ? url.startsWith(pattern) : url.search(pattern) >= 0,
  );
