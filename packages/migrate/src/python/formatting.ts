// Python's ways to put values into text. Widths and precisions are left to `--run`.
import { quoted } from "@shedu/python";
import { concatenated, Deferred, is, isList, isTable, type Table, type Text, type Value } from "./values.js";

/** As Sphinx does, it lets SOURCE_DATE_EPOCH stand for the clock. */
export const thisYear = (): Deferred =>
  new Deferred("year", new Date().getUTCFullYear(), [
    "const year = new Date(Number(process.env.SOURCE_DATE_EPOCH) * 1000 || Date.now()).getUTCFullYear();",
  ]);

/** Replaces what a pattern with one group matches, and fails if one replacement does. */
const filled = (
  template: string,
  pattern: RegExp,
  fill: (field: string) => Value | undefined,
): Text | undefined =>
  concatenated(template.split(pattern).map((part, index) => (index % 2 ? fill(part) : part)));

export const strftime = (template: string): Text | undefined =>
  filled(template, /(%.)/, (field) => (field === "%Y" ? thisYear() : undefined));

/** `format` is what follows a field's name, such as `!r`. */
export function formatted(value: Value | undefined, format: string): Value | undefined {
  if (is("today", value)) return format.startsWith(":") ? strftime(format.slice(1)) : undefined;
  if (format === "!r") return typeof value === "string" ? quoted(value) : undefined;
  return /^(!s|:[sd]?)?$/.test(format) ? value : undefined;
}

/** `template % values` */
export function percentFormat(template: string, values: Value): Text | undefined {
  const rest = isList(values) ? [...values] : [values];
  return filled(template, /(%(?:\(\w+\))?.)/, (field) => {
    const [, name, letter = ""] = /^%(?:\((\w+)\))?(.)$/.exec(field) ?? [];
    if (letter === "%") return "%";
    const value = name === undefined ? rest.shift() : isTable(values) ? values.get(name) : undefined;
    return "sdir".includes(letter) ? formatted(value, letter === "r" ? "!r" : "") : undefined;
  });
}

/** `template.format(…)` */
export function braceFormat(template: string, positional: readonly Value[], named: Table): Text | undefined {
  const rest = [...positional];
  return filled(template, /(\{\{|\}\}|\{[^{}]*\})/, (field) => {
    if (field === "{{" || field === "}}") return field.charAt(0);
    const [, name = "", format = ""] = /^\{(\w*)(.*)\}$/s.exec(field) ?? [];
    const value =
      name === "" ? rest.shift() : /^\d+$/.test(name) ? positional[Number(name)] : named.get(name);
    return formatted(value, format);
  });
}
