import type { Node, Root } from "@shedu/doctree";
import type { ElementContent, RootContent } from "hast";
import { optionsOf } from "../site-options.js";
import { fillCodeBlocks } from "./code.js";
import { customHandlers } from "./custom-nodes.js";
import { footnoteList } from "./footnotes.js";
import { handlers } from "./handlers.js";
import { fillFormulas } from "./math.js";
import { type Destination, element, type Handler, type State, text } from "./state.js";

type AnyHandler = (node: Node, state: State) => ReturnType<Handler<"root">>;

export interface Content {
  nodes: ElementContent[];
  hasMath: boolean;
}

function createState(destination: Destination): State {
  const custom = customHandlers(destination.output);
  // Each handler is looked up by the type of the node that it is then given.
  const standard = handlers as Partial<Record<string, AnyHandler>>;

  const add = (node: Node, siblings: ElementContent[]): void => {
    const handler = custom.get(node.type) ?? standard[node.type];
    if (!handler) throw new TypeError(`no handler for nodes of type "${node.type}"`);
    const result = handler(node, state);
    // A footnote takes its id with it to the end of the page.
    const id = node.id && node.type !== "footnoteDefinition" ? state.links.id(node.id) : undefined;
    if (!Array.isArray(result) && result.type === "element") {
      const { properties } = result;
      if (id) properties.id = id;
      if (node.classes?.length)
        properties.className = [properties.className ?? [], node.classes].flat().map(String);
      siblings.push(result);
      return;
    }
    if (id) siblings.push(element("span", { id }));
    if (Array.isArray(result)) for (const item of result) siblings.push(item);
    else siblings.push(result);
  };

  const state: State = {
    ...destination,
    codeBlocks: [],
    formulas: [],
    footnotes: [],
    inlines(nodes): ElementContent[] {
      const result: ElementContent[] = [];
      for (const node of nodes) add(node, result);
      return result;
    },
    blocks(nodes): ElementContent[] {
      const result = [text("\n")];
      for (const node of nodes) {
        add(node, result);
        result.push(text("\n"));
      }
      return result;
    },
  };
  return state;
}

const isContent = (node: RootContent): node is ElementContent => node.type !== "doctype";

/** Turns a resolved tree into hast, with its code highlighted, its maths set and its footnotes at the end. */
export async function renderContent(tree: Root, destination: Destination): Promise<Content> {
  const { rehypePlugins = [], macros = {} } = optionsOf(destination.output);
  const state = createState(destination);
  let nodes = [...state.inlines([tree]), ...footnoteList(state)];
  await fillCodeBlocks(state, rehypePlugins.length > 0 ? "elements" : "text");
  await fillFormulas(state, macros);
  if (rehypePlugins.length > 0) {
    const { runRehype } = await import("./rehype.js");
    nodes = (await runRehype(nodes, rehypePlugins, destination)).filter(isContent);
  }
  return { nodes, hasMath: state.formulas.length > 0 };
}
