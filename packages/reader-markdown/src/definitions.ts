import { type NodeOf, walk } from "@shedu/doctree";
import { InputError, type Parsing } from "@shedu/engine";
import type { Dialect } from "./dialect.js";
import type { Parser, Reading } from "./reading.js";
import { BRACKETED, identifierOf } from "./scan/reference-labels.js";

/** By identifier, which for a footnote starts with `^`. */
export type Definitions = Map<string, NodeOf<"definition" | "footnoteDefinition">>;

const MAY_DEFINE = /^[ \t>*+-]*\[[^\]]{1,999}\]:/m;

/** A page may ask for those of one text many times. */
const definitionsByText = (): Map<string, Definitions> => new Map();

function definitionsIn(text: string, context: Parsing, parse: Parser): Definitions {
  const known = context.state(definitionsByText);
  const definitions: Definitions = known.get(text) ?? new Map();
  if (known.has(text)) return definitions;
  known.set(text, definitions);
  // The parser would take a definition straight after the fence of a directive for more of a paragraph.
  walk(MAY_DEFINE.test(text) ? parse(text.replace(/^([ \t>]*)::.*/gm, "$1")) : [], (node) => {
    if (node.type === "definition" && !definitions.has(node.identifier))
      definitions.set(node.identifier, node);
    if (node.type === "footnoteDefinition") definitions.set(`^${node.identifier}`, node);
    return node.type !== "paragraph" && node.type !== "table";
  });
  return definitions;
}

/** Whether a label is defined, asked before the text itself is parsed. */
export const isDefined = (identifier: string, { references, source, context, parse }: Reading): boolean =>
  references.has(identifier) || definitionsIn(source.text, context, parse).has(identifier);

/** The text's own file, unless it is a page or has another syntax, and then the Markdown files that include it. */
function filesAround({ kind, place }: Parsing): string[] {
  const files: string[] = [];
  for (let at = kind === "page" ? undefined : place; at?.file !== undefined; at = at.includedFrom) {
    const isIncluded = at === place && at.includedFrom !== undefined && kind !== "inline";
    if (isIncluded || /\.(mdx?|markdown)$/i.test(at.file)) files.push(at.file);
  }
  return files;
}

/** Nothing, if it cannot be read: whoever made the text at hand may have read its file in another way. */
export function textOfFile(file: string, context: Parsing): string {
  try {
    return context.readText(file);
  } catch (error) {
    if (error instanceof InputError) return "";
    throw error;
  }
}

/** What the labels that a part of a page does not define, as an excerpt or a caption may not, mean around it. */
export function definitionsAround(
  text: string,
  context: Parsing,
  parse: Parser,
  dialect: Dialect,
): Definitions {
  const used: Definitions = new Map();
  if (!text.includes("]")) return used;
  const around = [
    ...filesAround(context).map((file) => textOfFile(file, context)),
    ...(dialect.definingTexts?.(text, context) ?? []),
  ]
    .map((other) => definitionsIn(other, context, parse))
    .filter(({ size }) => size > 0);
  for (const [, label = ""] of around.length > 0 ? text.matchAll(BRACKETED) : []) {
    const identifier = identifierOf(label);
    const [definition] = around.flatMap((definitions) => definitions.get(identifier) ?? []);
    const isOwn = context.kind !== "inline" && definitionsIn(text, context, parse).has(identifier);
    if (definition && !isOwn) used.set(identifier, definition);
  }
  return used;
}

/** Brackets are a reference only where the parser has seen a definition. These stand in for a text's known ones. */
export function mocksFor(text: string, { references }: Reading): string[] {
  if (references.size === 0) return [];
  const labels = [...text.matchAll(BRACKETED)].map(([, label = ""]) => identifierOf(label));
  return [...new Set(labels)].flatMap((label) => (references.has(label) ? `[${label}]: x` : []));
}
