import type { Node } from "web-tree-sitter";
import type { Expression, ExpressionOf, Keyword } from "./nodes.js";
import { unescaped } from "./strings.js";

/** Python's own parser stops at about this depth. */
const DEEPEST = 200;

export const partsOf = (node: Node | null | undefined): Node[] =>
  node?.namedChildren.filter(({ type }) => type !== "comment" && type !== "line_continuation") ?? [];

type Read = (node: Node | null | undefined) => Expression;
type Shape = Expression extends infer Each ? (Each extends Expression ? Omit<Each, "text"> : never) : never;
type Parts = ExpressionOf<"template">["parts"];

function stringParts(node: Node, read: Read): Parts | undefined {
  const { text } = node;
  const [opening = "", prefix = "", quote = ""] = /^(\w*)("""|'''|.)/.exec(text) ?? [];
  const undo = (part: string): string => (/r/i.test(prefix) ? part : unescaped(part));
  if (/[bt]/i.test(prefix)) return undefined;
  if (!/f/i.test(prefix)) return [undo(text.slice(opening.length, -quote.length))];
  return node.namedChildren.flatMap((part): Parts => {
    if (part.type === "string_content") return [undo(part.text).replace(/([{}])\1/g, "$1")];
    const field = part.childForFieldName("expression");
    return field
      ? [{ value: read(field), format: part.text.slice(field.endIndex - part.startIndex, -1) }]
      : [];
  });
}

function strings(nodes: Node[], read: Read): Shape {
  const parts = nodes.flatMap(
    (node): Array<Parts[number] | undefined> => stringParts(node, read) ?? [undefined],
  );
  if (!parts.every((part) => part !== undefined)) return { kind: "other" };
  return parts.every((part) => typeof part === "string")
    ? { kind: "constant", value: parts.join("") }
    : { kind: "template", parts };
}

export function argumentsOf(
  list: Node | null,
  read: Read,
): { positional: Expression[]; keywords: Keyword[] } {
  const [positional, keywords]: [Expression[], Keyword[]] = [[], []];
  for (const node of list?.type === "generator_expression" ? [list] : partsOf(list)) {
    const [first, second] = /^(keyword_argument|dictionary_splat)$/.test(node.type) ? partsOf(node) : [];
    if (second) keywords.push({ name: first?.text ?? "", value: read(second) });
    else if (first) keywords.push({ name: "**", value: read(first) });
    else positional.push(read(node));
  }
  return { positional, keywords };
}

function slice(node: Node, read: Read): Shape {
  const bounds: Array<Expression | undefined> = [undefined];
  for (const child of node.children) {
    if (child.type === ":") bounds.push(undefined);
    else bounds[bounds.length - 1] = read(child);
  }
  return { kind: "slice", start: bounds[0], stop: bounds[1], step: bounds[2] };
}

function operation(node: Node, read: Read): Shape {
  const operands = partsOf(node);
  const operator = node.children.find((child) => !child.isNamed)?.type ?? "";
  const isChain = operands.length > 2 && operator !== "if";
  return isChain ? { kind: "other" } : { kind: "operation", operator, operands: operands.map(read) };
}

function shapeOf(node: Node, text: string, read: Read): Shape {
  const parts = (): Node[] => partsOf(node);
  switch (node.type) {
    case "identifier":
      return { kind: "name", name: text };
    case "attribute":
    case "member_type":
      return { kind: "attribute", object: read(node.firstNamedChild), name: node.lastNamedChild?.text ?? "" };
    case "none":
    case "true":
    case "false":
      return { kind: "constant", value: text === "None" ? null : text === "True" };
    case "integer":
    case "float":
      return /j$/i.test(text)
        ? { kind: "other" }
        : { kind: "constant", value: Number(text.replaceAll("_", "")) };
    case "string":
      return strings([node], read);
    case "concatenated_string":
      return strings(parts(), read);
    case "list":
    case "set":
    case "tuple":
      return { kind: node.type, items: parts().map(read) };
    case "expression_list":
    case "pattern_list":
    case "tuple_pattern":
    case "list_pattern":
      return { kind: "tuple", items: parts().map(read) };
    case "dictionary": {
      const pairs = parts().map(partsOf);
      const entries = pairs.map(([key, value]) =>
        value ? { key: read(key), value: read(value) } : { value: read(key) },
      );
      return { kind: "dict", entries };
    }
    case "call":
      return { kind: "call", callee: read(node.firstNamedChild), ...argumentsOf(node.lastNamedChild, read) };
    case "subscript":
      return { kind: "subscript", object: read(node.firstNamedChild), items: parts().slice(1).map(read) };
    case "generic_type":
      return {
        kind: "subscript",
        object: read(node.firstNamedChild),
        items: partsOf(node.lastNamedChild).map(read),
      };
    case "slice":
      return slice(node, read);
    default:
      return /_operator$|^(conditional_expression|list_splat|splat_type|union_type)$/.test(node.type)
        ? operation(node, read)
        : { kind: "other" };
  }
}

/** Returns a reader of expressions. One longer than `longest` characters, such as a table of data, keeps only its text. */
export function expressionReader(longest: number): Read {
  const read = (node: Node | null | undefined, depth: number): Expression => {
    if (!node) return { kind: "other", text: "" };
    const { type, text } = node;
    if (depth > DEEPEST || (text.length > longest && !type.endsWith("string")))
      return { kind: "other", text };
    if (type === "type") return read(node.firstNamedChild, depth + 1);
    if (type === "parenthesized_expression") return { ...read(partsOf(node)[0], depth + 1), text };
    return { ...shapeOf(node, text, (part) => read(part, depth + 1)), text } as Expression;
  };
  return (node) => read(node, 0);
}
