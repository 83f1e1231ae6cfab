import { type Root, walk } from "@shedu/doctree";
import { definePlugin, type PageOutput, type Plugin } from "@shedu/engine";

async function writePage(tree: Root, output: PageOutput): Promise<void> {
  const { inspect } = await import("unist-util-inspect");
  // Through JSON, which drops the properties that are undefined.
  const shown: Root = JSON.parse(JSON.stringify(tree));
  walk(shown, (node) => {
    const file = node.position?.file;
    if (node === shown || file !== shown.position?.file) Object.assign(node, { typedIn: file });
  });
  output.write(`${output.pageName}.doctree`, `${inspect(shown, { color: false })}\n`);
}

/** The `doctree` builder: each page's resolved tree, as the other builders get it. */
export const doctree = (): Plugin => definePlugin({ name: "doctree", builders: { doctree: { writePage } } });
