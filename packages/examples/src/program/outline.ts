import { type AnyNode, type Identifier, type Literal, parse } from "acorn";
import { type Statement, statementOf } from "./statement.js";

/** An export of the module that a specifier leads to. Without a name, its namespace. */
export interface Import {
  specifier: string;
  name?: string;
}

/** What a module imports, declares and exports. */
export interface Outline {
  /** In the order that their modules run. */
  specifiers: Set<string>;
  /** By local name. A re-export has a name that no code can mention. */
  imports: Map<string, Import>;
  /** The local name of each. */
  exports: Map<string, string>;
  /** The specifiers of `export *`. */
  stars: string[];
  statements: Statement[];
  declarations: Map<string, Statement[]>;
}

const DEFAULT = "export default";

const nameOf = (node: Identifier | Literal): string =>
  node.type === "Literal" ? String(node.value) : node.name;

/** The names that a top-level statement, or a pattern within one, declares. */
export function namesIn(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "ExportNamedDeclaration":
      return namesIn(node.declaration);
    case "VariableDeclaration":
      return node.declarations.flatMap(namesIn);
    case "VariableDeclarator":
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return namesIn(node.id);
    case "ObjectPattern":
      return node.properties.flatMap(namesIn);
    case "ArrayPattern":
      return node.elements.flatMap(namesIn);
    case "Property":
      return namesIn(node.value);
    case "AssignmentPattern":
      return namesIn(node.left);
    case "RestElement":
      return namesIn(node.argument);
    default:
      return [];
  }
}

function add(node: AnyNode, code: string, outline: Outline): void {
  const { specifiers, imports, exports, stars, statements, declarations } = outline;
  const specifier =
    "source" in node && node.source?.type === "Literal" ? String(node.source.value) : undefined;
  const reexport = (exported: Identifier | Literal, source: Import): void => {
    exports.set(nameOf(exported), `export ${nameOf(exported)} from`);
    imports.set(`export ${nameOf(exported)} from`, source);
  };
  const declare = (declaration: AnyNode, names: string[]): void => {
    const statement = statementOf(declaration, code);
    statements.push(statement);
    for (const name of names) declarations.set(name, [...(declarations.get(name) ?? []), statement]);
  };

  if (specifier !== undefined) specifiers.add(specifier);
  if (node.type === "ImportDeclaration" && specifier !== undefined) {
    for (const one of node.specifiers) {
      const name = one.type === "ImportSpecifier" ? nameOf(one.imported) : "default";
      imports.set(
        one.local.name,
        one.type === "ImportNamespaceSpecifier" ? { specifier } : { specifier, name },
      );
    }
  } else if (node.type === "ExportAllDeclaration" && specifier !== undefined) {
    if (node.exported) reexport(node.exported, { specifier });
    else stars.push(specifier);
  } else if (node.type === "ExportNamedDeclaration") {
    for (const { local, exported } of node.specifiers) {
      if (specifier === undefined) exports.set(nameOf(exported), nameOf(local));
      else reexport(exported, { specifier, name: nameOf(local) });
    }
    for (const name of namesIn(node)) exports.set(name, name);
    if (node.declaration) declare(node.declaration, namesIn(node));
  } else if (node.type === "ExportDefaultDeclaration") {
    const [name = DEFAULT] = node.declaration.type === "Identifier" ? [] : namesIn(node.declaration);
    exports.set("default", name);
    declare(node.declaration, [name]);
  } else declare(node, namesIn(node));
}

/** Whether it says how to load a module that is not JSON, which Node may refuse. */
const hasAttributes = (node: AnyNode): boolean =>
  "attributes" in node && node.attributes.length > 0 && !String(node.source?.value).endsWith(".json");

/** Nothing if the code is no module that the oldest Node accepts, which the compiler's output always is. */
export function outlineOf(code: string, isCompiled: boolean): Outline | undefined {
  let nodes: AnyNode[];
  try {
    nodes = parse(code, { ecmaVersion: isCompiled ? "latest" : 2024, sourceType: "module" }).body;
  } catch {
    return undefined;
  }
  if (nodes.some(hasAttributes)) return undefined;
  const outline: Outline = {
    specifiers: new Set(),
    imports: new Map(),
    exports: new Map(),
    stars: [],
    statements: [],
    declarations: new Map(),
  };
  for (const node of nodes) add(node, code, outline);
  return outline;
}
