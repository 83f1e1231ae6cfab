import { type Block, type Root, walk } from "@shedu/doctree";
import { mocksFor } from "./definitions.js";
import { Draft } from "./parse/draft.js";
import type { Reading } from "./reading.js";
import { restoreBlocks } from "./restore/blocks.js";
import { scanBlocks } from "./scan/blocks.js";
import { scanInlines } from "./scan/inlines.js";
import type { Span } from "./source.js";

/**
 * The parsers agree on CommonMark and GFM, but not on what dialects add. So the reader scans for that itself, hides
 * it from the parser in a draft of the lines, and restores it in the parser's tree.
 */
export function parseLines(lines: readonly Span[], reading: Reading): Root {
  const { source, references } = reading;
  const whole = { start: lines[0]?.start ?? 0, end: lines.at(-1)?.end ?? 0 };
  const text = source.slice(whole);
  const draft = new Draft(source, whole);
  let { start: end } = whole;
  for (const line of lines) {
    if (line.start > end + 1) draft.replace({ start: end + 1, end: line.start }, "");
    end = line.end;
  }
  const mocks = mocksFor(text, reading);
  // The rule keeps a last footnote from taking in an indented start of the text.
  if (mocks.length > 0)
    draft.replace({ start: whole.start, end: whole.start }, `${mocks.join("\n\n")}\n\n***\n`);

  const scanned = scanBlocks(lines, draft, reading);
  const atoms = scanInlines(scanned.texts, draft, reading);
  const tree = draft.parse(reading.parse);
  if (mocks.length > 0) tree.children.splice(0, mocks.length + 1);
  walk(text.includes("]:") ? tree : [], (node) => {
    if (node.type === "definition") references.add(node.identifier);
    if (node.type === "footnoteDefinition") references.add(`^${node.identifier}`);
    return node.type !== "paragraph" && node.type !== "table";
  });
  restoreBlocks(tree, scanned, atoms, reading);
  return tree;
}

/** Parses the body of one of a dialect's own blocks, with true positions. */
export const parseBlocks = (lines: readonly Span[], reading: Reading): Block[] =>
  lines.length > 0 ? (parseLines(lines, reading).children as Block[]) : [];
