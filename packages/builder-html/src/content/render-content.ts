import type { Node, Root } from "@shedu/doctree";
import { joinWideLines } from "@shedu/writing";
import type { ElementContent, RootContent } from "hast";
import { nextStage } from "../next-stage.js";
import { usesDesign } from "../site/design-styles.js";
import type { Extra } from "../site/extras.js";
import { optionsOf } from "../site-options.js";
import { fillCodeBlocks } from "./code.js";
import { customHandlers, withPostponed } from "./custom-nodes.js";
import { footnoteList } from "./footnotes.js";
import { handlers } from "./handlers.js";
import { identified } from "./identify.js";
import { fillFormulas } from "./math.js";
import { type Destination, type Handler, type State, text } from "./state.js";

type AnyHandler = (node: Node, state: State) => ReturnType<Handler<"root">>;

export interface Content {
  nodes: ElementContent[];
  extras: Extra[];
}

function createState(destination: Destination): State {
  const custom = customHandlers(destination.output);
  // Each handler is looked up by the type of the node that it is then given.
  const standard = handlers as Partial<Record<string, AnyHandler>>;

  const add = (node: Node, siblings: ElementContent[]): void => {
    const own = custom.get(node.type);
    const handler = own ?? standard[node.type];
    if (!handler) throw new TypeError(`no handler for nodes of type "${node.type}"`);
    let made = handler(node, state);
    if (usesDesign(node)) state.extras.add("design");
    // A footnote takes its id with it to the end of the page.
    if (!own && (node.id || node.classes) && node.type !== "footnoteDefinition")
      made = identified(made, { id: node.id && state.links.id(node.id), classes: node.classes });
    if (Array.isArray(made)) for (const item of made) siblings.push(item);
    else siblings.push(made);
  };

  const state: State = {
    ...destination,
    codeBlocks: [],
    formulas: [],
    footnotes: [],
    extras: new Set(),
    postponed: new Map(),
    inlines(nodes): ElementContent[] {
      const result: ElementContent[] = [];
      for (const node of joinWideLines(nodes)) add(node, result);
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
  // A postponed node may hold footnotes, and a footnote may hold such a node.
  let nodes = state.inlines([tree]);
  if (state.postponed.size > 0) nodes = await withPostponed(nodes, state);
  const notes = footnoteList(state);
  nodes.push(...(state.postponed.size > 0 ? await withPostponed(notes, state) : notes));
  await nextStage();
  await fillCodeBlocks(state, rehypePlugins.length > 0 ? "elements" : "text");
  await fillFormulas(state, macros);
  if (rehypePlugins.length > 0) {
    const { runRehype } = await import("./rehype.js");
    nodes = (await runRehype(nodes, rehypePlugins, destination)).filter(isContent);
  }
  return { nodes, extras: [...state.extras] };
}
