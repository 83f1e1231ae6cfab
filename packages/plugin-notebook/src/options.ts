import * as v from "valibot";

/** A folder of scripts, each of which becomes a page. */
export interface Gallery {
  /** The folder, from the source folder. */
  from: string;
  /** Where its pages go. Defaults to the folder's name. */
  to?: string;
  /** The scripts to run, by their paths. Defaults to all. */
  run?: RegExp;
  /** The files that are no examples. */
  ignore?: RegExp;
}

/** The options of `notebook()`. */
export interface NotebookOptions {
  /** Which notebooks are run. The default, `auto`, runs those that have no outputs. */
  execute?: "auto" | "always" | "never";
  /** The seconds that a cell may take. Defaults to those of runcode. */
  timeout?: number;
  /** Folders of example scripts, each of which becomes a page. */
  galleries?: Gallery[];
  /** Whether `plot` shows its code. */
  plotSource?: boolean;
  /** reStructuredText for the start of each notebook, from the name of its file. */
  prolog?(file: string): string;
  /** Likewise for its end. */
  epilog?(file: string): string;
}

const markup = v.optional(
  v.custom<(file: string) => string>((value) => typeof value === "function", "expected a function"),
);
const pattern = v.optional(v.instance(RegExp));

export const schema = v.strictObject({
  execute: v.optional(v.picklist(["auto", "always", "never"]), "auto"),
  timeout: v.optional(v.pipe(v.number(), v.gtValue(0))),
  galleries: v.optional(
    v.array(v.strictObject({ from: v.string(), to: v.optional(v.string()), run: pattern, ignore: pattern })),
    [],
  ),
  plotSource: v.optional(v.boolean(), false),
  prolog: markup,
  epilog: markup,
});

export type Settings = v.InferOutput<typeof schema>;
