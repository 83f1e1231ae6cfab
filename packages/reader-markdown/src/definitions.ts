import { type NodeOf, walk } from "@shedu/doctree";
import { InputError, type Parsing } from "@shedu/engine";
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

function fileAround({ kind, place }: Parsing): string | undefined {
  const isMarkdown =
    /\.(md|markdown)$/i.test(place?.file ?? "") || (place?.includedFrom && kind !== "inline");
  return kind !== "page" && isMarkdown ? place?.file : undefined;
}

/** What the labels of a part of a file, such as an excerpt or a caption, mean in the whole of it. */
export function definitionsAround(text: string, context: Parsing, parse: Parser): Definitions {
  const file = text.includes("]") ? fileAround(context) : undefined;
  const used: Definitions = new Map();
  if (file === undefined) return used;
  try {
    const whole = context.readText(file);
    if (whole.trimEnd() === text.trimEnd()) return used;
    const all = definitionsIn(whole, context, parse);
    for (const [, label = ""] of text.matchAll(BRACKETED)) {
      const definition = all.get(identifierOf(label));
      if (definition) used.set(identifierOf(label), definition);
    }
  } catch (error) {
    // Whoever made this text may have read its file in another way.
    if (!(error instanceof InputError)) throw error;
  }
  return used;
}

/** Stands in for a definition, since brackets are a reference only where the parser has seen one. */
export const mockDefinition = (identifier: string): string => `[${identifier}]: x`;
