// The options that the blocks share. Each gives the classes that sphinx-design would, so a project's own CSS holds.
import { type OptionType, option } from "@shedu/engine";

export const COLORS = [
  ...["primary", "secondary", "success", "info", "warning", "danger"],
  ...["light", "muted", "dark", "white", "black"],
] as const;

type Classes = OptionType<string[]>;

/** One value, or four with a prefix each. */
function oneOrFour(
  expects: string,
  allowed: RegExp,
  all: string,
  each: string[],
  description: string,
): Classes {
  const convert = (text: string): string[] | undefined => {
    const values = text.trim().split(/\s+/);
    const prefixes = values.length === 1 ? [all] : each;
    const isSound = values.length === prefixes.length && values.every((value) => allowed.test(value));
    return isSound ? values.map((value, index) => `${prefixes[index]}-${value}`) : undefined;
  };
  return option.custom(`one or four of ${expects}`, convert, description);
}

const bySide = (prefix: string, expects: string, allowed: RegExp, what: string): Classes =>
  oneOrFour(
    expects,
    allowed,
    prefix,
    [..."tblr"].map((side) => prefix + side),
    `${what}: all round, or top, bottom, left and right.`,
  );

const byScreen = (prefix: string, expects: string, allowed: RegExp, what: string): Classes =>
  oneOrFour(
    expects,
    allowed,
    prefix,
    ["xs", "sm", "md", "lg"].map((screen) => `${prefix}-${screen}`),
    `${what}: on every screen, or on four sizes of screen from the smallest.`,
  );

const COUNT = /^([1-9]|1[0-2]|auto)$/;

export const margin = bySide("sd-m", "0 to 5 and auto", /^([0-5]|auto)$/, "The space outside");
export const padding = bySide("sd-p", "0 to 5", /^[0-5]$/, "The space inside");
export const gutter = byScreen("sd-g", "0 to 5", /^[0-5]$/, "The space between items");
export const rowColumns = byScreen("sd-row-cols", "1 to 12 and auto", COUNT, "How many items a row has");
export const columns = byScreen("sd-col", "1 to 12 and auto", COUNT, "How many twelfths of the row it takes");

export const color = option.choice(COLORS, "Its color.");
export const textAlign = option.choice(["left", "right", "center", "justify"], "How its text is aligned.");
export const classesOf = (part: string): Classes => option.classes(`Classes for ${part}.`);

/** A list of classes, without the entries that do not apply. */
export const classList = (...entries: Array<string | readonly string[] | false | undefined>): string[] =>
  entries.flatMap((entry) => entry || []);

export const filled = (name: string): string[] => [`sd-bg-${name}`, `sd-bg-text-${name}`];
