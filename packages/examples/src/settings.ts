import { type Context, checkOptions, type Hook, hook } from "@shedu/engine";
import * as v from "valibot";

/** A program and its arguments. A path is taken from the source folder. */
export type Command = string | readonly string[];

/** The options of `runcode()`. */
export interface RuncodeOptions {
  /** The language of an example that names none. Defaults to `ts`. */
  language?: string;
  /**
   * More languages, by name. The example's file is the command's last argument, or replaces `{file}`.
   * Its `suffix` defaults to the language's name.
   */
  languages?: Record<string, Command | { command: Command; suffix?: string }>;
  /** The Python interpreter, such as `../.venv/bin/python`. Defaults to `python3`. */
  python?: Command;
  /**
   * Files that stand for package names in JavaScript's imports, from the source folder. With
   * `{ shapes: "../src/index.ts" }` an example imports `shapes` as its reader would, and runs the source.
   */
  alias?: Record<string, string>;
  /** Environment variables for every example. */
  env?: Record<string, string>;
  /** The seconds that an example may take. Defaults to 30. */
  timeout?: number;
  /** The bytes that an example may print. Defaults to 1 MiB. */
  outputLimit?: number;
}

/** A day, which a timer can still count in milliseconds. */
export const LONGEST_TIMEOUT = 86_400;

const command = v.union(
  [
    v.pipe(
      v.string(),
      v.trim(),
      v.nonEmpty(),
      v.transform((line) => line.split(/\s+/)),
    ),
    v.pipe(v.array(v.string()), v.nonEmpty()),
  ],
  "expected a command, as text or as a list of words",
);

const language = v.union(
  [
    v.pipe(
      command,
      v.transform((words) => ({ command: words, suffix: undefined })),
    ),
    v.strictObject({ command, suffix: v.optional(v.pipe(v.string(), v.regex(/^[\w.+-]+$/))) }),
  ],
  "expected a command, or { command, suffix }",
);

const schema = v.strictObject({
  language: v.optional(v.string(), "ts"),
  languages: v.optional(v.record(v.string(), language), {}),
  python: v.optional(command, process.platform === "win32" ? "python" : "python3"),
  alias: v.optional(v.record(v.string(), v.pipe(v.string(), v.nonEmpty())), {}),
  env: v.optional(v.record(v.string(), v.string()), {}),
  timeout: v.optional(v.pipe(v.number(), v.gtValue(0), v.maxValue(LONGEST_TIMEOUT)), 30),
  outputLimit: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), 2 ** 20),
});

export type Settings = v.InferOutput<typeof schema>;

export const checkSettings = (options: RuncodeOptions): Settings => checkOptions("runcode", schema, options);

/** Carries the site's settings to `runSnippet`, which other plugins call with or without this one. */
export const siteSettings: Hook<Settings> = hook("runcode/settings");

export const settingsOf = (context: Context): Settings =>
  context.connected(siteSettings).at(-1)?.value ?? checkSettings({});
