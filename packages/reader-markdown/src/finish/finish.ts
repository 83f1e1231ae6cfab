import type { Node, NodeOf, Root } from "@shedu/doctree";
import type { Definitions } from "../definitions.js";
import type { Reading } from "../reading.js";
import { alertToAdmonition } from "./alert.js";
import { readCodeInfo } from "./code-info.js";
import { keepExtraCells, limitCells } from "./table.js";

type Reference = NodeOf<"linkReference" | "imageReference">;

/** Turns mdast into a doctree, in place. `around` has the definitions from the rest of its file. */
export function finish(tree: Root, around: Definitions, reading: Reading): void {
  const definitions = new Map<string, NodeOf<"definition">>();
  for (const [identifier, node] of around) if (node.type === "definition") definitions.set(identifier, node);
  const references: Array<{ node: Reference; siblings: Node[]; index: number }> = [];

  const visit = (siblings: Node[]): void => {
    let index = 0;
    for (let node of siblings) {
      switch (node.type) {
        case "definition":
          if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
          continue;
        case "linkReference":
        case "imageReference":
          references.push({ node, siblings, index });
          break;
        case "blockquote":
          node = alertToAdmonition(node, reading.source) ?? node;
          break;
        case "code":
          readCodeInfo(node, reading);
          break;
        case "table":
          limitCells(node);
          keepExtraCells(node, reading);
          break;
        case "directive":
          if (node.argumentContent) visit(node.argumentContent);
          break;
      }
      if ("children" in node) visit(node.children);
      siblings[index++] = node;
    }
    if (index < siblings.length) siblings.length = index;
  };
  visit(tree.children);

  for (const { node, siblings, index } of references) {
    const { url = "", title = null } = definitions.get(node.identifier) ?? {};
    const { position } = node;
    siblings[index] =
      node.type === "linkReference"
        ? { type: "link", url, title, children: node.children, position }
        : { type: "image", url, title, alt: node.alt, position };
  }
}
