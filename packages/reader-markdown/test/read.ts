import { posix } from "node:path";
import { type Node, type NodeOf, type Root, walk } from "@shedu/doctree";
import type { Directive, Parsing, Role } from "@shedu/engine";
import { expect } from "vitest";
import { type MarkdownOptions, markdown } from "../src/index.js";

const directives = new Map<string, Directive>([
  ["note", { argument: "title", body: "markup" }],
  ["tip", { argument: "title", body: "markup" }],
  ["glossary", { body: "lazy" }],
  ["include", {}],
  ["run", { body: "raw" }],
]);
const roles = new Map<string, Role>([
  ["ref", {}],
  ["math", {}],
  ["sub", { markup: true }],
]);

export interface Result {
  tree: Root;
  /** Each as `line:column rule: message`. */
  warnings: string[];
}

/** A reader with a few directives and roles, and no engine. */
export function readerWith(options: MarkdownOptions) {
  const reader = markdown(options).readers?.markdown;
  if (!reader) throw new Error("There is no reader called markdown");
  return async (text: string, kind: Parsing["kind"] = "page"): Promise<Result> => {
    const warnings: string[] = [];
    const warn: Parsing["warn"] = (message, { rule, at } = {}) => {
      const place = at && "line" in at ? at : at?.position?.start;
      warnings.push(`${place?.line}:${place?.column} ${rule}: ${message}`);
    };
    const context: Partial<Parsing> = {
      kind,
      settings: { title: "", language: "en", root: "index", tags: [], nitpicky: false },
      place: { file: "guide/page.md", line: 1, column: 1 },
      absolutePath: (file) => posix.join("/site", String(file)),
      readText: () => "",
      state: (create) => create(),
      connected: () => [],
      warn,
      error: (message, report) => warn(`(error) ${message}`, report),
      directive: (name) => directives.get(name),
      role: (name) => roles.get(name),
      unknownRole: (name, at) => warn(name, { rule: "unknown-role", at }),
    };
    return { tree: await reader.parse(text, context as Parsing), warnings };
  };
}

export const satteri = readerWith({ parser: "satteri" });
export const remark = readerWith({ parser: "remark" });

/** Reads with both parsers, and checks that they agree. */
export async function read(text: string, kind?: Parsing["kind"]): Promise<Result> {
  const result = await satteri(text, kind);
  expect(await remark(text, kind)).toEqual(result);
  return result;
}

/** A tree in one line: `paragraph("a " emphasis("b"))`. */
export function sketch(node: Node): string {
  if (node.type === "text") return JSON.stringify(node.value);
  const inside = "children" in node ? node.children.map(sketch).join(" ") : "";
  if (node.type === "root") return inside;
  const name = node.type === "directive" || node.type === "role" ? `:${node.name}` : node.type;
  return `${name}(${"value" in node ? JSON.stringify(node.value) : inside})`;
}

/** The sketch of a text that must read with no warning. */
export async function shape(text: string, kind?: Parsing["kind"]): Promise<string> {
  const { tree, warnings } = await read(text, kind);
  expect(warnings).toEqual([]);
  return sketch(tree);
}

/** The first node of a type, in a text that must read with no warning. */
export async function first<Type extends Node["type"]>(type: Type, text: string): Promise<NodeOf<Type>> {
  const { tree, warnings } = await read(text);
  expect(warnings).toEqual([]);
  const found: Node[] = [];
  walk(tree, (node) => {
    if (node.type === type) found.push(node);
  });
  expect(found).not.toEqual([]);
  return found[0] as NodeOf<Type>;
}
