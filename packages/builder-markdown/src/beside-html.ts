import type { SiteOutput } from "@shedu/engine";
import { simplify } from "@shedu/writing";
import { pagePath } from "./links.js";
import { llmsFull, llmsIndex } from "./llms.js";
import { type MarkdownPage, render } from "./render.js";

const MARKDOWN = { name: "markdown", format: "markdown" };

async function writePage(page: string, output: SiteOutput): Promise<MarkdownPage | null> {
  const tree = await output.treeOf(page, { as: MARKDOWN });
  if (!tree) return null;
  const simple = await simplify(tree, output, page, MARKDOWN.format);
  const { content } = render(simple, { output, page, movedAnchor: () => undefined });
  output.write(pagePath(page), content.text);
  return { ...content, text: "" };
}

/** Adds what the `markdown` builder writes to the output of another. */
export async function writeBesideHtml(output: SiteOutput): Promise<void> {
  const pages = new Map<string, MarkdownPage>();
  for (const { name } of output.pages()) {
    const page = await output.cache(["page", name], () => writePage(name, output));
    if (page) pages.set(name, page);
  }
  output.write("llms.txt", llmsIndex(pages, output));
  output.write("llms-full.txt", llmsFull(pages, output));
}
