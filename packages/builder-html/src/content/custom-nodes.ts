import { types } from "node:util";
import { type Node, textOf } from "@shedu/doctree";
import type { Context } from "@shedu/engine";
import type { ElementContent } from "hast";
import { extendHtml, type NodeRenderer } from "../extension.js";
import { checkedNodesOf, type Html, isPromise } from "../markup.js";
import { reportFailure } from "../plugin-failure.js";
import { identifiedMarkup } from "./identify.js";
import { element, type State, text } from "./state.js";

type CustomHandler = (node: Node, state: State) => ElementContent[];
type Write = (node: Node, renderer: NodeRenderer) => Html | Promise<Html>;

/**
 * `render` is synchronous, so the HTML of an async function has a stand-in until the walk is over. Such functions
 * then run one at a time, as `output.cache` asks.
 */
function guarded(owner: string, write: Write): CustomHandler {
  let isAsync = types.isAsyncFunction(write);
  return (node, state) => {
    const renderer: NodeRenderer = {
      output: state.output,
      pageUrl: state.links.page,
      fileUrl: state.links.file,
      render: (nodes) => state.inlines("type" in nodes ? [nodes] : nodes),
    };
    const finish = (html: Html): ElementContent[] =>
      identifiedMarkup(checkedNodesOf(html), {
        id: node.id && state.links.id(node.id),
        classes: node.classes,
      });
    const fail = (error: unknown): ElementContent[] => {
      reportFailure(state.output, { owner, task: `its HTML for "${node.type}"`, at: node }, error);
      return finish(text(textOf(node)));
    };
    const postpone = (make: () => Promise<ElementContent[]>): ElementContent[] => {
      const standIn = element("template");
      state.postponed.set(standIn, make);
      return [standIn];
    };
    const settle = (html: Html | Promise<Html>): Promise<ElementContent[]> =>
      Promise.resolve(html).then(finish).catch(fail);

    if (isAsync) return postpone(() => settle((async () => write(node, renderer))()));
    try {
      const html = write(node, renderer);
      if (!isPromise(html)) return finish(html);
      isAsync = true;
      const settled = settle(html);
      return postpone(() => settled);
    } catch (error) {
      return fail(error);
    }
  };
}

/** Runs the postponed functions in the order of the page, and puts their HTML in place of the stand-ins. */
export async function withPostponed(nodes: ElementContent[], state: State): Promise<ElementContent[]> {
  const made = new Map<ElementContent, ElementContent[]>();
  // The map grows during the loop if one such node holds another.
  for (const [standIn, make] of state.postponed) made.set(standIn, await make());
  state.postponed.clear();
  const fill = (siblings: ElementContent[]): ElementContent[] =>
    siblings.flatMap((node) => {
      const replacement = made.get(node);
      if (replacement) return fill(replacement);
      if (node.type !== "element") return node;
      const children = fill(node.children);
      // Code and formulas are put into their very elements later, so only what holds a stand-in is copied.
      const isSame =
        children.length === node.children.length &&
        children.every((child, index) => child === node.children[index]);
      return isSame ? node : { ...node, children };
    });
  return fill(nodes);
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
