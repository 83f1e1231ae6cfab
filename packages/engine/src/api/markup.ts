import type { Block, Call, Inline, NodeOf, Snippet } from "@shedu/doctree";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Page, Resolving } from "./contexts.js";
import type { Awaitable } from "./hooks.js";
import type { Schema } from "./option.js";

/** What a hook puts in the tree: one node, several, or none. */
// biome-ignore lint/suspicious/noConfusingVoidType: a hook that only collects need not return
export type Returned<Item> = Awaitable<Item | readonly Item[] | undefined | void>;

/** A schema for each option, or one schema for an object of them all. */
export type OptionSchemas = Record<string, Schema> | Schema<object>;

type OptionValues<Options> = Options extends Schema
  ? StandardSchemaV1.InferOutput<Options>
  : {
      [Name in keyof Options]: Options[Name] extends Schema
        ? StandardSchemaV1.InferOutput<Options[Name]>
        : never;
    };

/**
 * `markup` is inline markup. So is `title`, which may be left out: in a syntax that cannot tell an argument from
 * the start of the body, such as reStructuredText, there is then no argument.
 */
export type ArgumentKind = "markup" | "title" | Schema;

/**
 * `markup` arrives parsed, with its directives run. `lazy` is a function that does this when called, for a
 * directive that first sets up state or may not want it. `raw` arrives as typed.
 */
export type BodyKind = "markup" | "lazy" | "raw";

/** What a directive's hooks receive. */
export interface DirectiveInput<Argument, Options, Body> {
  argument: Argument extends Schema
    ? StandardSchemaV1.InferOutput<Argument>
    : Argument extends string
      ? Inline[]
      : undefined;
  options: OptionValues<Options>;
  body: Body extends "markup"
    ? Block[]
    : Body extends "lazy"
      ? () => Promise<Block[]>
      : Body extends "raw"
        ? Snippet
        : undefined;
}

/** What a role's hooks receive. */
export interface RoleInput<Text, Options> {
  /** What stands in the brackets. */
  text: Text extends Schema ? StandardSchemaV1.InferOutput<Text> : string;
  /** The same as nodes: parsed if the role says `markup`, and otherwise plain. */
  content: Inline[];
  options: OptionValues<Options>;
}

interface Hooks<Input, Item> {
  /** One sentence, for the reference. */
  description?: string;
  /** Runs while the page is read. It sees files, and can collect facts. */
  read?(input: Input, page: Page): Returned<Item>;
  /** Runs once all pages are read, and sees their facts. Its nodes follow `read`'s. */
  resolve?(input: Input, site: Resolving): Returned<Item>;
}

/**
 * A directive. Besides its own options, each takes a label (`#name` or `name=`) and classes (`.name` or
 * `class=`), which the engine puts on the first node that it returns.
 */
export interface DirectiveSpec<Argument, Options, Body>
  extends Hooks<DirectiveInput<Argument, Options, Body>, Block> {
  argument?: Argument;
  options?: Options;
  body?: Body;
  /** For a name that plugins share: whether a use is this one's. It is asked only if another also has `accepts`. */
  accepts?(call: NodeOf<"directive">, page: Page): Awaitable<boolean>;
  /** An empty body gets a warning, since it is most often text that was meant to be inside. A `title` will do. */
  needsBody?: boolean;
}

/**
 * A role. If it has an option called `to`, the text `caption <target>` is short for `caption` with `to=target`.
 */
export interface RoleSpec<Text, Options> extends Hooks<RoleInput<Text, Options>, Inline> {
  /** Checks and converts the text. */
  text?: Text;
  /** Parses the text into `content`, in a syntax that can nest inline markup. */
  markup?: boolean;
  options?: Options;
}

/** A directive, once its types have done their job. */
export interface Directive extends Hooks<never, Block> {
  argument?: ArgumentKind;
  options?: OptionSchemas;
  body?: BodyKind;
  /** For a name that plugins share: whether a use is this one's. */
  accepts?(call: NodeOf<"directive">, page: Page): Awaitable<boolean>;
  /** An empty body gets a warning. */
  needsBody?: boolean;
}

/** A role, once its types have done their job. */
export interface Role extends Hooks<never, Inline> {
  text?: Schema;
  markup?: boolean;
  options?: OptionSchemas;
}

/** A directive that stands for another. */
export interface Alias {
  aliasOf: string;
  description?: string;
  /** Used when the author gives none. */
  argument?: string;
  options?: Call["options"];
}

type NoOptions = Record<never, never>;

/** Declares a directive, and infers the type of its hooks' input. */
export function directive<
  const Argument extends ArgumentKind | undefined = undefined,
  Options extends OptionSchemas = NoOptions,
  const Body extends BodyKind | undefined = undefined,
>(spec: DirectiveSpec<Argument, Options, Body>): Directive {
  return spec;
}

/** Declares a role, and infers the type of its hooks' input. */
export function role<Text extends Schema | undefined = undefined, Options extends OptionSchemas = NoOptions>(
  spec: RoleSpec<Text, Options>,
): Role {
  return spec;
}

/** Declares a directive as another with a preset argument or options, which authors can still override. */
export function alias(name: string, presets: Omit<Alias, "aliasOf"> = {}): Alias {
  return { aliasOf: name, ...presets };
}
