// Expressions as a page shows them: on one line, and with each type under its full name.
import { fullName } from "../model/definitions.js";
import type { Expression } from "../syntax/nodes.js";
import { quoted } from "../syntax/strings.js";
import type { Library, Moment } from "./library.js";

const STRING_OR_COMMENT = /(""".*?"""|'''.*?'''|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|#[^\n]*/gs;

const oneLine = (text: string): string =>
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

/** The full name of what a dotted name means, or the name itself if it is built in or unknown. */
export function qualified(name: string, { module, owner }: Moment, library: Library): string {
  const [first = "", ...rest] = name.split(".");
  const expression = rest.reduce<Expression>(
    (object, part) => ({ kind: "attribute", object, name: part, text: "" }),
    { kind: "name", name: first, text: first },
  );
  // A method called `list` is not what an annotation beside it means.
  const isLocal = owner?.members.get(first)?.kind === "class";
  const found = library.resolve(expression, { module, owner: isLocal ? owner : undefined });
  if (!found) return name;
  return fullName(found)
    .replace(/^builtins\./, "")
    .replace(/^typing_extensions\./, "typing.");
}

/** An annotation, in which `~a.b.C` stands for a link that shows `C`. */
export function printType(type: Expression, moment: Moment, library: Library): string {
  const print = (part: Expression): string => printType(part, moment, library);
  const named = (name: string): string => qualified(name, moment, library).replace(/^(?=.*\.)/, "~");
  switch (type.kind) {
    case "subscript": {
      const head = print(type.object);
      const isValue = (index: number): boolean =>
        head === "~typing.Literal" || (head === "~typing.Annotated" && index > 0);
      return `${head}[${type.items.map((item, index) => (isValue(index) ? printValue(item) : print(item))).join(", ")}]`;
    }
    case "list":
      return `[${type.items.map(print).join(", ")}]`;
    case "operation":
      if (type.operator === "|") return type.operands.map(print).join(" | ");
      break;
    case "call":
      return printValue(type);
  }
  const text = oneLine(
    type.kind === "constant" && typeof type.value === "string" ? type.value.trim() : type.text,
  );
  return text.replace(
    /("[^"]*"|'[^']*')|[\p{L}_][\p{L}\d_]*(?:\.[\p{L}_][\p{L}\d_]*)*/gu,
    (name, string) => string ?? named(name),
  );
}
