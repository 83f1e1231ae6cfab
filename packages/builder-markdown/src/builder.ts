import { defineBuilder } from "@shedu/engine";
import { type Draft, draftPage, finishPages } from "@shedu/writing";
import { pagePath } from "./links.js";
import { llmsFull, llmsIndex } from "./llms.js";
import { type MarkdownPage, render } from "./render.js";

export const builder = defineBuilder<Draft<MarkdownPage>>({
  writePage: (tree, output) => draftPage(tree, output, render),
  async writeSite(output) {
    const pages = await finishPages(output, render);
    for (const [name, { text }] of pages) output.write(pagePath(name), text);
    output.write("llms.txt", llmsIndex(pages, output));
    output.write("llms-full.txt", llmsFull(pages, output));
  },
});
