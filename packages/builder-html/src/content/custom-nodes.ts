import { type Node, textOf } from "@shedu/doctree";
import type { Context } from "@shedu/engine";
import type { ElementContent } from "hast";
import { extendHtml, type NodeRenderer } from "../extension.js";
import { type Html, nodesOf } from "../markup.js";
import { reportFailure } from "../plugin-failure.js";
import { type State, text } from "./state.js";

type CustomHandler = (node: Node, state: State) => ElementContent | ElementContent[];
type Write = (node: Node, renderer: NodeRenderer) => Html;

function guarded(owner: string, write: Write): CustomHandler {
  return (node, state) => {
    const renderer: NodeRenderer = {
      output: state.output,
      pageUrl: state.links.page,
      fileUrl: state.links.file,
      render: (nodes) => state.inlines("type" in nodes ? [nodes] : nodes),
    };
    try {
      const nodes = nodesOf(write(node, renderer));
      const [only] = nodes;
      // A copy, since it is given the node's id and the plugin may return it again.
      const isElement = nodes.length === 1 && only?.type === "element";
      return isElement ? { ...only, properties: { ...only.properties } } : nodes;
    } catch (error) {
      reportFailure(state.output, { owner, task: `its HTML for "${node.type}"`, at: node }, error);
      return text(textOf(node));
    }
  };
}

/** The handlers that plugins have added, by node type. A later plugin's replaces an earlier one's. */
export function customHandlers(context: Context): Map<string, CustomHandler> {
  const handlers = new Map<string, CustomHandler>();
  for (const { plugin, value } of context.connected(extendHtml)) {
    for (const [type, write] of Object.entries(value.nodes ?? {}))
      if (write) handlers.set(type, guarded(plugin, write as Write));
  }
  return handlers;
}
