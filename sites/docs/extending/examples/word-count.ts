import { defineBuilder, definePlugin, readingOrder, textOf, walk } from "shedu";

const words = defineBuilder({
  writePage(tree): number {
    let count = 0;
    walk(tree, (node) => {
      if (node.type === "paragraph") count += textOf(node).match(/\S+/g)?.length ?? 0;
    });
    return count;
  },
  writeSite(output): void {
    const lines = output.ask(readingOrder).map((page) => `${output.resultOf(page)}\t${page}\n`);
    output.write("words.tsv", lines.join(""));
  },
});

export const wordCount = definePlugin({ name: "word-count", builders: { words } });
