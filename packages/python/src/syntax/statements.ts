import type { Node } from "web-tree-sitter";
import { cleanDocstring, docComment } from "./docstrings.js";
import { argumentsOf, expressionReader, partsOf } from "./expressions.js";
import type { Docstring, Expression, Parameter, Statement } from "./nodes.js";

type Shape = Statement extends infer Each
  ? Each extends Statement
    ? Omit<Each, "line" | "endLine">
    : never
  : never;

/** No page shows more of a value than this. */
const LONGEST_VALUE = 2000;

const field = (node: Node, name: string): Node | null => node.childForFieldName(name);

const importedName = (node: Node): { name: string; alias?: string } =>
  node.type === "aliased_import"
    ? { name: field(node, "name")?.text ?? "", alias: field(node, "alias")?.text }
    : { name: node.text };

const GIVES_ATTRIBUTES = /^__((post_)?init|getattr)__$/;

/** Turns the parser's nodes into statements. Unless the `whole` is wanted, it leaves out most of what functions do. */
export class StatementReader {
  readonly #lines: string[];
  readonly #isWhole: boolean;
  readonly #readAll = expressionReader(Infinity);
  readonly #read: ReturnType<typeof expressionReader>;

  constructor(source: string, isWhole: boolean) {
    this.#lines = source.split("\n");
    this.#isWhole = isWhole;
    this.#read = isWhole ? this.#readAll : expressionReader(LONGEST_VALUE);
  }

  block(block: Node | null | undefined): Statement[] {
    const nodes = partsOf(block);
    return nodes.flatMap((node, index) =>
      node.type === "ERROR" ? this.block(node) : this.#statement(node, nodes[index + 1]),
    );
  }

  /** The text of a statement that is nothing but a string. */
  docstring(statement: Node | null | undefined): Docstring | undefined {
    const node = statement?.type === "expression_statement" ? statement.firstNamedChild : undefined;
    // `"""…""" % names` is no docstring to Python either.
    const string = node?.type.endsWith("string") ? this.#readAll(node) : undefined;
    if (!node || string?.kind !== "constant") return undefined;
    const [opening = "", continued] = /^\w*["']+(\\\n)?/.exec(string.text) ?? [];
    const { row, column } = node.startPosition;
    return cleanDocstring(
      `${continued && !/^\w*r/i.test(opening) ? "\n" : ""}${string.value}`,
      row + 1,
      column + opening.length + 1,
    );
  }

  #optional(node: Node | null | undefined): Expression | undefined {
    return node ? this.#read(node) : undefined;
  }

  #statement(node: Node, next?: Node): Statement[] {
    const shape = this.#shape(node, next);
    return shape ? [{ ...shape, line: node.startPosition.row + 1, endLine: node.endPosition.row + 1 }] : [];
  }

  #shape(node: Node, next: Node | undefined): Shape | undefined {
    const read = this.#read;
    switch (node.type) {
      case "import_statement":
        return { kind: "import", names: partsOf(node).map(importedName) };
      case "import_from_statement": {
        const [module, ...names] = partsOf(node);
        return {
          kind: "from",
          module: module?.text.replace(/\s/g, "") ?? "",
          names: names.map(importedName),
        };
      }
      case "expression_statement": {
        const inner = node.firstNamedChild;
        if (inner?.type.endsWith("assignment")) return this.#assignment(inner, next);
        const isWanted = this.#isWhole || node.text.startsWith("__all__");
        return isWanted ? { kind: "expression", value: this.#readAll(inner) } : undefined;
      }
      case "type_alias_statement": {
        const [, name = "", typeParameters] = /^([^[]*)(\[.*)?$/s.exec(field(node, "left")?.text ?? "") ?? [];
        const targets: Expression[] = [{ kind: "name", name, text: name }];
        const value = read(field(node, "right"));
        return {
          kind: "assignment",
          operator: "type",
          targets,
          typeParameters,
          value,
          docstring: this.#about(node, next),
        };
      }
      case "return_statement":
        return { kind: "return", value: read(node.firstNamedChild) };
      case "decorated_definition": {
        const decorators = partsOf(node).slice(0, -1);
        return this.#definition(
          field(node, "definition") ?? node,
          decorators.map((one) => read(one.firstNamedChild)),
        );
      }
      case "function_definition":
      case "class_definition":
        return this.#definition(node, []);
      case "if_statement": {
        const branches = [node, ...node.childrenForFieldName("alternative")].map((clause) => ({
          test: this.#optional(field(clause, "condition")),
          body: this.block(field(clause, "consequence") ?? field(clause, "body")),
        }));
        return { kind: "if", branches };
      }
      case "try_statement": {
        const blocks = (type: string): Statement[][] =>
          partsOf(node).flatMap((clause) =>
            clause.type === type ? [this.block(partsOf(clause).at(-1))] : [],
          );
        const body = [...this.block(field(node, "body")), ...blocks("else_clause").flat()];
        return {
          kind: "try",
          body,
          handlers: blocks("except_clause"),
          final: blocks("finally_clause").flat(),
        };
      }
      case "with_statement": {
        const items = partsOf(node.firstNamedChild).map((item) => {
          const value = field(item, "value");
          const [given, target] = value?.type === "as_pattern" ? partsOf(value) : [value];
          return { value: read(given), target: this.#optional(target?.firstNamedChild) };
        });
        return { kind: "with", items, body: this.block(field(node, "body")) };
      }
      case "for_statement":
      case "while_statement": {
        const over = read(field(node, "right") ?? field(node, "condition"));
        return {
          kind: "loop",
          target: this.#optional(field(node, "left")),
          over,
          body: this.block(field(node, "body")),
        };
      }
      case "delete_statement": {
        const target = read(node.firstNamedChild);
        return { kind: "delete", targets: target.kind === "tuple" ? target.items : [target] };
      }
      case "break_statement":
      case "continue_statement":
        return this.#isWhole ? { kind: "jump" } : undefined;
      default:
        return undefined;
    }
  }

  #about(node: Node, next: Node | undefined): Docstring | undefined {
    return this.docstring(next) ?? docComment(this.#lines, node.startPosition, node.endPosition);
  }

  #assignment(node: Node, next: Node | undefined): Shape {
    const targets: Expression[] = [];
    let value: Node | null = node;
    for (; value?.type.endsWith("assignment"); value = field(value, "right"))
      targets.push(this.#read(field(value, "left")));
    return {
      kind: "assignment",
      targets,
      operator: field(node, "operator")?.text ?? "=",
      annotation: this.#optional(field(node, "type")),
      value: value && targets[0]?.text === "__all__" ? this.#readAll(value) : this.#optional(value),
      docstring: this.#about(node, next),
    };
  }

  #definition(node: Node, decorators: Expression[]): Shape {
    const [name, block] = [field(node, "name")?.text ?? "", field(node, "body")];
    let first = block?.firstNamedChild;
    while (first?.type === "comment") first = first.nextNamedSibling;
    const header = {
      name,
      decorators,
      typeParameters: field(node, "type_parameters")?.text,
      docstring: this.docstring(first),
    };
    if (node.type === "class_definition") {
      const { positional, keywords } = argumentsOf(field(node, "superclasses"), this.#read);
      return { kind: "class", ...header, bases: positional, keywords, body: this.block(block) };
    }
    return {
      kind: "function",
      ...header,
      isAsync: node.firstChild?.type === "async",
      parameters: partsOf(field(node, "parameters")).map((parameter) => this.#parameter(parameter)),
      returns: this.#optional(field(node, "return_type")),
      body: this.#isWhole || GIVES_ATTRIBUTES.test(name) ? this.block(block) : this.#madeProperty(block),
    };
  }

  /** The last statement of a function that may be a factory of properties. */
  #madeProperty(block: Node | null): Statement[] {
    const last = block?.lastNamedChild;
    return last && /^return [\w.]*property/.test(last.text) ? this.#statement(last) : [];
  }

  #parameter(node: Node): Parameter {
    if (!node.type.endsWith("_parameter")) return { name: node.text };
    const [annotation, value] = [field(node, "type"), field(node, "value")];
    return {
      name: node.firstNamedChild?.text ?? "",
      annotation: this.#optional(annotation),
      default: this.#optional(value),
    };
  }
}
