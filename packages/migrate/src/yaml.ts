import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  parseDocument,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import { limitSize, listIn, type Table, tableIn } from "./data.js";

/** The tags are those of MkDocs. `!ENV` is its default, and a Python object is its name, with any arguments. */
function dataOf(node: Scalar | YAMLSeq | YAMLMap, within: (child: unknown) => unknown): unknown {
  const python = /python\/[\w/]+:(.*)/.exec(node.tag ?? "")?.[1];
  if (isScalar(node)) {
    if (node.tag === "!relative") return String(node.value || "$docs_dir");
    return node.tag === "!ENV" ? null : (python ?? (node.value instanceof Date ? node.source : node.value));
  }
  if (isSeq(node)) {
    const items = node.items.map(within);
    return node.tag === "!ENV" ? (items.slice(1).at(-1) ?? null) : items;
  }
  const table: Table = Object.fromEntries(
    node.items.map(({ key, value }) => [isScalar(key) ? (key.source ?? key) : key, within(value)]),
  );
  const { "<<": merged, ...own } = table;
  return Object.fromEntries(
    [...listIn(merged).map(tableIn), own, python ? { python } : {}].flatMap(Object.entries),
  );
}

/** A text of YAML as plain data. `name` is its file's, and version 1.1 is what Python reads. */
export function readYaml(text: string, name: string, version: "1.1" | "1.2" = "1.2"): unknown {
  const document = parseDocument(text, { version, merge: false, uniqueKeys: false, logLevel: "silent" });
  const [error] = document.errors;
  if (error)
    throw new Error(
      `${name}: ${error.code === "RESOURCE_EXHAUSTION" ? "it is nested too deeply." : error.message}`,
    );
  const anchored = new Map<string, unknown>();
  const read = (node: unknown): unknown => {
    if (isAlias(node) && !anchored.has(node.source))
      throw new Error(`${name}: no value before *${node.source} has that name.`);
    if (isAlias(node)) return anchored.get(node.source);
    if (!isScalar(node) && !isSeq(node) && !isMap(node)) return null;
    const data = dataOf(node, read);
    if (node.anchor) anchored.set(node.anchor, data);
    return data;
  };
  const data = read(document.contents);
  limitSize(data, name);
  return data;
}
