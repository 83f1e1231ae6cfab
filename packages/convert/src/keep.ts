import type { Node, NodeOf } from "@shedu/doctree";
import type { Parsing, Reader } from "@shedu/engine";
import { markupOptions, takeInnerBlocks } from "./inner-markup.js";
import type { KeptDirective, KeptRole } from "./nodes.js";

async function keptDirective(
  node: NodeOf<"directive">,
  syntax: string,
  context: Parsing,
): Promise<KeptDirective> {
  const parts = [
    ...(await markupOptions(node, syntax, context)),
    ...(await takeInnerBlocks(node, syntax, context)),
  ];
  const { children, ...call } = node;
  const label = call.options.findLast(({ name }) => name === "name")?.value.trim();
  return {
    type: "keptDirective",
    call,
    syntax,
    position: node.position,
    // Readers give anchors to what has a label.
    ...(label && { labels: [label] }),
    children: [
      ...(call.argumentContent ? [{ type: "keptText" as const, children: call.argumentContent }] : []),
      ...parts,
      ...children,
    ],
  };
}

/** References name a term as it was typed. A reader does not know a copy of its text, and so curls no quotes in it. */
function keepTerms({ children }: NodeOf<"directive">): void {
  for (const list of children.filter((block) => block.type === "definitionList"))
    for (const term of list.children.filter((item) => item.type === "definitionTerm"))
      term.children = term.children.map((node) => (node.type === "text" ? { ...node } : node));
}

function keptRole(node: NodeOf<"role">, isInHeading: boolean): KeptRole {
  const { children, ...call } = node;
  const kept: KeptRole = { type: "keptRole", call, children, position: node.position };
  return isInHeading ? { ...kept, children: [structuredClone(node)], content: children } : kept;
}

/**
 * A reader whose directives and roles stay as it found them. Only includes are still read, for the targets and
 * substitutions that they define, and the roles in headings, for their anchors.
 */
export function keeping(syntax: string, reader: Reader): Reader {
  // In place, since a reader may hold on to nodes and lists until the page is complete.
  async function keep(siblings: Node[], isInHeading: boolean, context: Parsing): Promise<void> {
    for (const [index, node] of siblings.entries()) {
      if (node.type === "keptDirective" || node.type === "keptRole") continue;
      if ("children" in node)
        await keep(node.children, node.type === "heading" || (isInHeading && node.type !== "role"), context);
      if (node.type === "role") siblings[index] = keptRole(node, isInHeading);
      if (node.type !== "directive") continue;
      await keep(node.argumentContent ?? [], false, context);
      if (node.name === "glossary") keepTerms(node);
      const kept = await keptDirective(node, syntax, context);
      if (node.name === "include") kept.children = [{ ...node, position: structuredClone(node.position) }];
      siblings[index] = kept;
    }
  }
  return {
    suffixes: reader.suffixes,
    async parse(text, context) {
      const tree = await reader.parse(text, context);
      await keep(tree.children, false, context);
      return tree;
    },
  };
}
