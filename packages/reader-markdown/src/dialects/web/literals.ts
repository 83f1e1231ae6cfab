import type { Json } from "@shedu/doctree";
import type { AnyNode } from "acorn";

/** The value of a constant. */
export type LookUp = (name: string) => Json | undefined;

function keyOf(node: AnyNode, isComputed: boolean, lookUp: LookUp): string {
  return node.type === "Identifier" && !isComputed ? node.name : String(evaluate(node, lookUp));
}

const whole = <Item>(items: Array<Item | undefined>): Item[] | undefined =>
  items.every((item) => item !== undefined) ? items : undefined;

/** The value of an expression, if it is made of literals and constants. */
export function evaluate(node: AnyNode | null | undefined, lookUp: LookUp): Json | undefined {
  switch (node?.type) {
    case "Literal":
      return node.value instanceof RegExp || typeof node.value === "bigint" ? undefined : node.value;
    case "Identifier":
      return lookUp(node.name);
    case "TemplateLiteral": {
      const values = whole(node.expressions.map((part) => evaluate(part, lookUp)));
      return (
        values && node.quasis.map(({ value }, index) => `${value.cooked}${values[index] ?? ""}`).join("")
      );
    }
    case "ArrayExpression":
      return whole(node.elements.map((element) => evaluate(element, lookUp)));
    case "ObjectExpression": {
      const entries = node.properties.map((entry) => {
        if (entry.type !== "Property") return undefined;
        const value = evaluate(entry.value, lookUp);
        return value === undefined ? undefined : ([keyOf(entry.key, entry.computed, lookUp), value] as const);
      });
      const known = whole(entries);
      return known && Object.fromEntries(known);
    }
    case "MemberExpression": {
      const object = Object(evaluate(node.object, lookUp));
      const key = keyOf(node.property, node.computed, lookUp);
      return Object.hasOwn(object, key) ? object[key] : undefined;
    }
    default:
      return undefined;
  }
}
