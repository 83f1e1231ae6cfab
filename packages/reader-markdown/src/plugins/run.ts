import type { Root } from "@shedu/doctree";
import { type PluggableList, unified } from "unified";
import { VFile } from "vfile";
import type { Reading } from "../reading.js";

export function loadPlugins(plugins: PluggableList): {
  addSyntax: boolean;
  run(tree: Root, reading: Reading): Promise<Root>;
} {
  const processor = unified().use(plugins).freeze();
  return {
    addSyntax: "micromarkExtensions" in processor.data(),
    run: async (tree, { source }) => (await processor.run(tree, new VFile(source.text))) as Root,
  };
}
