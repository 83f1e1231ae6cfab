import type { Node } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { collectTexLabels, numberedLines } from "./equations.js";
import { isCaptioned, numbered } from "./numbers.js";
import type { NumberingOptions } from "./options.js";

/** Collects a figure or formula that is to be numbered, and gives it an id if it has none. */
export function collectNumbers(node: Node, isLabelled: boolean, page: Page, options: NumberingOptions): void {
  if (node.type === "figure" && isCaptioned(node, isLabelled)) {
    const { captions = true } = options;
    node.id ??= page.uniqueId(node.kind);
    if (Array.isArray(captions) ? captions.includes(node.kind) : captions)
      page.collect(numbered, { kind: node.kind, id: node.id });
  } else if (node.type === "math") {
    for (const line of numberedLines(node, isLabelled, options)) {
      node.id ??= page.uniqueId("equation");
      page.collect(numbered, { kind: "equation", id: node.id, ...line });
    }
    collectTexLabels(node, page);
  }
}
