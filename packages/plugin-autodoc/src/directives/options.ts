import { didYouMean, InputError, type OptionType, option } from "@shedu/engine";
import type { Names, Selection } from "../entry.js";
import type { DirectiveDefaults } from "../options.js";

const text = (expects: string, description: string): OptionType<string> =>
  option.custom(expects, (typed) => typed.trim(), description);
const names = (description: string): OptionType<string> =>
  text("no value, or names separated by commas", description);
const flag = (description: string): OptionType<string> =>
  option.custom(
    "no value, true or false",
    (typed) => (/^(true|false|)$/i.test(typed.trim()) ? typed.trim() : undefined),
    description,
  );

/** The options that can have a default in the config, and that `no-` before their name turns off. */
const choosing = {
  members: names("Describes these members, or with no value all the public ones that have a docstring."),
  "undoc-members": flag("Also describes members without a docstring."),
  "private-members": names("Also describes these private members, or all."),
  "special-members": names("Also describes these special members, such as `__call__`, or all."),
  "inherited-members": names(
    "Also describes inherited members, but not those of the classes named, or of their bases.",
  ),
  "imported-members": flag("Also describes what a module imports."),
  "exclude-members": names("Leaves these members out."),
  "ignore-module-all": flag("Passes over `__all__`."),
  "show-inheritance": flag("Lists a class's bases."),
  "member-order": option.choice(["alphabetical", "bysource", "groupwise"], "The order of members."),
  "class-doc-from": option.choice(["class", "init", "both"], "Whose docstring a class shows."),
  "no-value": flag("Leaves out a variable's value."),
  "no-index": flag("Shows it without making targets or index entries."),
  "no-index-entry": flag("Leaves it out of the general index."),
};

type Choosing = keyof typeof choosing;
type Negation = `no-${Exclude<Choosing, `no-${string}`>}`;

const negations = Object.fromEntries(
  Object.keys(choosing).flatMap((name) =>
    name.startsWith("no-") ? [] : [[`no-${name}`, option.flag(`Turns off the default of \`${name}\`.`)]],
  ),
) as Record<Negation, ReturnType<typeof option.flag>>;

export const objectOptions = {
  ...choosing,
  ...negations,
  noindex: flag("The same as `no-index`."),
  annotation: text("text", "What to show after a variable's name, in place of its type and value."),
  synopsis: option.string("A module's sentence in the module index."),
  platform: option.string("Where a module is available."),
  deprecated: option.flag("Marks a module so in the module index."),
};

export type Given = Partial<Record<Choosing | "noindex", string> & Record<Negation, boolean>>;

export function checkDefaults(defaults: DirectiveDefaults): void {
  const known = [...Object.keys(choosing), "noindex"];
  const stray = Object.keys(defaults).find((name) => !known.includes(name));
  if (stray)
    throw new InputError(`autodoc(): unknown option "${stray}" in "defaults".${didYouMean(stray, known)}`);
}

/** An option's value, or else its default. A list that starts with `+` adds to the default. */
export function chosen(
  name: Choosing | "noindex",
  given: Given,
  defaults: DirectiveDefaults,
): Names | undefined {
  const listOf = (value: string | boolean | undefined): Names | undefined => {
    const typed = String(value ?? false).replace(/^\+/, "");
    return /^(true|)$/i.test(typed)
      ? true
      : /^false$/i.test(typed)
        ? undefined
        : typed.split(/[\s,]+/).filter(Boolean);
  };
  if (given[`no-${name}` as Negation]) return undefined;
  const [own, usual] = [listOf(given[name] ?? defaults[name]), listOf(defaults[name])];
  return given[name]?.startsWith("+") && Array.isArray(own) && Array.isArray(usual)
    ? [...usual, ...own]
    : own;
}

export function selectionOf(given: Given, defaults: DirectiveDefaults, order: Selection["order"]): Selection {
  const value = (name: Choosing): Names | undefined => chosen(name, given, defaults);
  const list = (name: Choosing): string[] | undefined =>
    value(name) === true ? [] : (value(name) as string[] | undefined);
  return {
    members: value("members"),
    undocumented: Boolean(value("undoc-members")),
    private: value("private-members"),
    special: value("special-members"),
    inherited: list("inherited-members"),
    excluded: list("exclude-members"),
    imported: Boolean(value("imported-members")),
    ignoresAll: Boolean(value("ignore-module-all")),
    showsBases: Boolean(value("show-inheritance")),
    order: (list("member-order")?.[0] as Selection["order"]) ?? order,
    classContent: list("class-doc-from")?.[0] as Selection["classContent"],
  };
}
