import { readFileSync } from "node:fs";
import grammar from "tree-sitter-python/tree-sitter-python.wasm";
import { Language, type Node, Parser } from "web-tree-sitter";
import runtime from "web-tree-sitter/web-tree-sitter.wasm";
import { partsOf } from "./expressions.js";
import type { Syntax } from "./nodes.js";
import { StatementReader } from "./statements.js";

/** With `whole`, every statement and value is kept, and not only what describes a module. */
export type ParsePython = (source: string, options?: { whole?: boolean }) => Syntax;

function firstError(root: Node): Syntax["error"] {
  if (!root.hasError) return undefined;
  let node = root;
  for (let inner: Node | undefined = root; inner; inner = inner.children.find(({ hasError }) => hasError))
    node = inner;
  return { line: node.startPosition.row + 1, column: node.startPosition.column + 1 };
}

/** Starts a parser. That takes some milliseconds, so keep it. */
export async function startParser(): Promise<ParsePython> {
  const bytesOf = (path: string): Buffer => readFileSync(new URL(path, import.meta.url));
  await Parser.init({ wasmBinary: bytesOf(runtime) });
  const parser = new Parser().setLanguage(await Language.load(bytesOf(grammar)));
  return (source, { whole = false } = {}) => {
    const tree = parser.parse(source);
    if (!tree) throw new Error("The parser of Python has no language");
    try {
      const [reader, root] = [new StatementReader(source, whole), tree.rootNode];
      return {
        docstring: reader.docstring(partsOf(root)[0]),
        body: reader.block(root),
        error: firstError(root),
      };
    } finally {
      tree.delete();
    }
  };
}
