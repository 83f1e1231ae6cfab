import { extendHtml } from "@shedu/builder-html";
import { type Node, placeOf } from "@shedu/doctree";
import { definePlugin, directive, option, type Page, type Plugin } from "@shedu/engine";
import styles from "../assets/mermaid.css?bundle";

const diagram = directive({
  description: "Draws a Mermaid diagram, from its body or from a file.",
  argument: option.path("The file to read."),
  options: {
    caption: option.string("Makes it a numbered figure with this caption."),
    alt: option.string(
      "What it shows, for those who cannot see it. Defaults to its `accDescr`, or its labels.",
    ),
    width: option.length("Its width."),
    align: option.choice(["left", "center", "right"], "Where it sits across the page."),
    title: option.string("The same as `caption`."),
    zoom: option.flag("Has no effect: a diagram is an image, which the browser can enlarge."),
    config: option.string("Has no effect: Mermaid's own renderer is not used."),
  },
  body: "raw",
  async read({ argument, options, body }, page) {
    const { showDiagram } = await import("./show-diagram.js");
    const file = argument === undefined ? undefined : page.resolvePath(argument);
    if (file && body.text.trim())
      page.warn("This diagram has both a file and a body. The body is not drawn.", { rule: "bad-diagram" });
    const source = file
      ? { text: page.readText(file), place: { file, line: 1, column: 1, includedFrom: page.place } }
      : body;
    return showDiagram(source, { ...options, caption: options.caption ?? options.title }, page);
  },
});

/** A fence in Markdown is a diagram. `code-block` shows one's source, as it does any other code. */
async function drawFences(parent: Node, page: Page): Promise<void> {
  const siblings: Node[] = "children" in parent ? parent.children : [];
  for (const [index, node] of siblings.entries()) {
    if ("children" in node) await drawFences(node, page);
    const place = node.type === "code" && node.lang === "mermaid" && "meta" in node && placeOf(node);
    if (!place) continue;
    const { showDiagram } = await import("./show-diagram.js");
    const source = { text: node.value, place: { ...place, line: place.line + 1 } };
    const { id, labels, position } = node;
    siblings[index] = { ...(await showDiagram(source, { caption: node.title }, page)), id, labels, position };
  }
}

/** Adds `mermaid`, and draws `mermaid` fences. It needs the package `beautiful-mermaid`, and no browser. */
export const mermaid = (): Plugin =>
  definePlugin({
    name: "mermaid",
    directives: { mermaid: diagram },
    hooks: [extendHtml({ styles: [styles] })],
    read: drawFences,
  });
