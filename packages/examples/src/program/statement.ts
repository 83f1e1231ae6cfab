import type { AnyNode } from "acorn";

/** A statement at the top of a module. */
export interface Statement {
  text: string;
  /** The names in it, whatever their scope, each with the member that is taken from it, if one is. */
  mentions: Array<[name: string, member?: string]>;
  /** Whether running it does nothing but give values to its names, provided that `base` is a class by then. */
  isInert: boolean;
  isClass: boolean;
  /** The name of the class that it extends. */
  base?: string;
}

/** These are mentioned as if they were names. */
const KEYWORDS: Partial<Record<AnyNode["type"], string>> = {
  AwaitExpression: "await",
  ImportExpression: "import()",
  ThisExpression: "this",
};

function memberOf(node: AnyNode): Statement["mentions"][number] | undefined {
  if (node.type !== "MemberExpression" || node.object.type !== "Identifier") return undefined;
  const { object, property, computed } = node;
  if (property.type === "Literal") return [object.name, String(property.value)];
  return property.type === "Identifier" && !computed ? [object.name, property.name] : undefined;
}

function mentionsIn(root: AnyNode): Statement["mentions"] {
  const mentions = new Map<string, Statement["mentions"][number]>();
  const pending: unknown[] = [root];
  for (const value of pending) {
    if (typeof value !== "object" || value === null) continue;
    const node = value as AnyNode;
    const name =
      node.type === "Identifier" ? node.name : "await" in node && node.await ? "await" : KEYWORDS[node.type];
    const member = memberOf(node);
    if (name) mentions.set(name, [name]);
    if (member) mentions.set(member.join("."), member);
    else {
      const isLabelled = "computed" in node && !node.computed;
      for (const [key, child] of Object.entries(node))
        if (!isLabelled || (key !== "key" && key !== "property")) pending.push(child);
    }
  }
  return [...mentions.values()];
}

/** It errs towards no: a call, a name that may have no value yet, and a property that may be a getter all count. */
function isInert(node: AnyNode | null | undefined): boolean {
  switch (node?.type) {
    case undefined:
    case "ArrowFunctionExpression":
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "Literal":
      return true;
    case "TemplateLiteral":
      return node.expressions.length === 0;
    case "UnaryExpression":
      return node.argument.type === "Literal" && typeof node.argument.value === "number";
    case "ArrayExpression":
      return node.elements.every(isInert);
    case "ObjectExpression":
      return node.properties.every(isInert);
    case "ClassDeclaration":
      return (node.superClass?.type ?? "Identifier") === "Identifier" && node.body.body.every(isInert);
    case "ClassExpression":
      return !node.superClass && node.body.body.every(isInert);
    case "Property":
    case "MethodDefinition":
    case "PropertyDefinition": {
      const isEvaluated = node.type !== "PropertyDefinition" || node.static;
      return (
        (!node.computed || memberOf(node.key)?.[0] === "Symbol") && (!isEvaluated || isInert(node.value))
      );
    }
    case "VariableDeclaration":
      return node.declarations.every(({ id, init }) => id.type === "Identifier" && isInert(init));
    default:
      return false;
  }
}

export function statementOf(node: AnyNode, code: string): Statement {
  const isClass = node.type === "ClassDeclaration";
  return {
    text: code.slice(node.start, node.end),
    mentions: mentionsIn(node),
    isInert: isInert(node),
    isClass,
    base: isClass && node.superClass?.type === "Identifier" ? node.superClass.name : undefined,
  };
}
