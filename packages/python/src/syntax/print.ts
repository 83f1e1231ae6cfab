import type { Expression } from "./nodes.js";
import { quoted } from "./strings.js";

const STRING_OR_COMMENT = /(""".*?"""|'''.*?'''|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|#[^\n]*/gs;

export const oneLine = (text: string): string =>
  text
    .replace(STRING_OR_COMMENT, "$1")
    .replace(/\\?\n\s*/g, "\n")
    .replace(/(?<=[([{])\s*\n\s*|,?\s*\n\s*(?=[)\]}])/g, "")
    .replace(/\s*\n\s*/g, " ");

/** A value, with its strings as `repr` writes them. */
export function printValue(value: Expression): string {
  const all = (items: Expression[]): string => items.map(printValue).join(", ");
  switch (value.kind) {
    case "constant":
      return typeof value.value === "string" ? quoted(value.value) : oneLine(value.text);
    case "list":
      return `[${all(value.items)}]`;
    case "set":
      return `{${all(value.items)}}`;
    case "tuple":
      return `(${all(value.items)}${value.items.length === 1 ? "," : ""})`;
    case "dict":
      return `{${value.entries.map(({ key, value }) => `${key ? `${printValue(key)}: ` : "**"}${printValue(value)}`).join(", ")}}`;
    case "call": {
      const named = value.keywords.map(
        ({ name, value }) => `${name}${name === "**" ? "" : "="}${printValue(value)}`,
      );
      return `${oneLine(value.callee.text)}(${[...value.positional.map(printValue), ...named].join(", ")})`;
    }
    default:
      return oneLine(value.text);
  }
}
