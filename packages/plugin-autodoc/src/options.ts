import * as v from "valibot";

/** The defaults of directives' options, by their names: `{ members: true, "exclude-members": "run, stop" }`. */
export type DirectiveDefaults = Record<string, string | boolean>;

/** How docstrings are read. */
export interface DocstringOptions {
  /** What they are written in. Defaults to `rst`. */
  syntax?: "rst" | "markdown";
  /** The styles of section that are understood, besides fields such as `:param x:`. Defaults to both. */
  styles?: Array<"google" | "numpy">;
  /** More sections: each is a title, or a title and the section that it is read as. */
  sections?: Array<string | [string, string]>;
  /** Sections that are shown in a box, and not under a heading. */
  boxed?: Array<"examples" | "notes" | "references">;
  /** Shows `Attributes` as a list of variables, and not as objects that can be linked to. */
  attributesAsFields?: boolean;
  /** Shows the type of `Returns` in a field of its own. Defaults to true. */
  returnTypeField?: boolean;
  /** What names in types stand for: `{ array_like: ":term:`array_like`" }`. */
  typeAliases?: Record<string, string>;
  /** Members that are shown if they have a docstring, whatever a directive's options. */
  include?: Array<"init" | "private" | "special">;
  /** A method without a docstring shows that of the one it overrides. Defaults to true. */
  inherit?: boolean;
  /** A first line such as `name(a, b)` is the signature. Defaults to true. */
  signatures?: boolean;
  /** Warns of a documented parameter that the signature lacks. Defaults to true. */
  checkParameters?: boolean;
}

/** The options of `autodoc()`. */
export interface AutodocOptions {
  /** The folders that hold the packages, from the source folder. Defaults to what the project's layout suggests. */
  paths?: string[];
  /** A folder of pages to generate, which describe every public module of `packages`. */
  pages?: string;
  /** Defaults to all the packages in `paths`. */
  packages?: string[];
  /** Options that every `auto` directive has, unless it sets them itself. */
  defaults?: DirectiveDefaults;
  /** Defaults to `alphabetical`, and on generated `pages` to `bysource`. */
  memberOrder?: "alphabetical" | "bysource" | "groupwise";
  /** Where annotations show. Defaults to `signature`. */
  typehints?: "signature" | "description" | "both" | "none";
  /** In a description, which parameters get their types. Defaults to `all`. */
  typehintsFor?: "all" | "documented" | "documented_params";
  /** Whose docstring a class shows: its own, that of `__init__`, or both. Defaults to `class`. */
  classContent?: "class" | "init" | "both";
  /** Shows a class's parameters on its `__init__`, and not on the class. */
  separateConstructors?: boolean;
  /** Shows a default such as `TIMEOUT` by that name, and not as the constant that it stands for. */
  preserveDefaults?: boolean;
  /** How docstrings are read. */
  docstrings?: DocstringOptions;
  /** Generates the pages that an `autosummary` with `toctree` lists. Defaults to true. */
  generateSummaries?: boolean;
  /** Adds a highlighted page of each described module's source, linked both ways. */
  sourcePages?: boolean;
  /** The address of an object's source, with `{path}` from the project's root, `{line}` and `{endLine}`. */
  sourceUrl?: string;
  /** Modules that are imported, and not read. Compiled modules without a stub always are. */
  imports?: string[];
  /** The interpreter whose installed packages are read, and that imports. Defaults to `python3`. */
  python?: string;
}

const flag = (value: boolean): v.OptionalSchema<v.BooleanSchema<undefined>, boolean> =>
  v.optional(v.boolean(), value);
const moduleNames = v.array(
  v.pipe(v.string(), v.regex(/^[\p{L}\d_]+(\.[\p{L}\d_]+)*$/u, "expected the name of a module")),
);

const docstrings = v.strictObject({
  syntax: v.optional(v.picklist(["rst", "markdown"]), "rst"),
  styles: v.optional(v.array(v.picklist(["google", "numpy"])), ["google", "numpy"]),
  sections: v.optional(v.array(v.union([v.string(), v.tuple([v.string(), v.string()])])), []),
  boxed: v.optional(v.array(v.picklist(["examples", "notes", "references"])), []),
  attributesAsFields: flag(false),
  returnTypeField: flag(true),
  typeAliases: v.optional(v.record(v.string(), v.string()), {}),
  include: v.optional(v.array(v.picklist(["init", "private", "special"])), []),
  inherit: flag(true),
  signatures: flag(true),
  checkParameters: flag(true),
});

export type Settings = Required<Omit<AutodocOptions, Unset | "docstrings">> &
  Pick<AutodocOptions, Unset> & { docstrings: Required<DocstringOptions> };
type Unset = "paths" | "pages" | "packages" | "memberOrder" | "sourceUrl" | "python";

export const schema: v.GenericSchema<AutodocOptions, Settings> = v.strictObject({
  paths: v.optional(v.array(v.string())),
  pages: v.optional(v.pipe(v.string(), v.regex(/^[^./\\][^\\]*(?<!\/)$/, "expected a folder such as api"))),
  packages: v.optional(moduleNames),
  defaults: v.optional(v.record(v.string(), v.union([v.string(), v.boolean()])), {}),
  memberOrder: v.optional(v.picklist(["alphabetical", "bysource", "groupwise"])),
  typehints: v.optional(v.picklist(["signature", "description", "both", "none"]), "signature"),
  typehintsFor: v.optional(v.picklist(["all", "documented", "documented_params"]), "all"),
  classContent: v.optional(v.picklist(["class", "init", "both"]), "class"),
  separateConstructors: flag(false),
  preserveDefaults: flag(false),
  docstrings: v.optional(docstrings, {}),
  generateSummaries: flag(true),
  sourcePages: flag(false),
  sourceUrl: v.optional(v.pipe(v.string(), v.includes("{path}", "expected an address with {path} in it"))),
  imports: v.optional(moduleNames, []),
  python: v.optional(v.string()),
});
