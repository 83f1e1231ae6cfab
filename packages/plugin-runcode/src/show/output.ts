import { type Block, n, textOf } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import type { Display, Figure, Options, Result } from "@shedu/examples";
import { imageUrl } from "@shedu/examples";
import { roundNumbers } from "./precision.js";

export const outputBlock = (text: string, lang?: string): Block =>
  n.code({ lang: lang ?? "text", classes: ["output"] }, text);

async function figureBlock({ url, alt, caption }: Figure, page: Page): Promise<Block> {
  const content = caption ? await page.parseInline(caption) : [];
  const picture = n.paragraph(n.image({ url, alt: alt ?? textOf(content), classes: ["example-figure"] }));
  return caption ? n.figure({ kind: "figure", caption: content }, picture) : picture;
}

/** A value's LaTeX is text with its formulas in dollars, as Markdown is. */
async function displayBlock({ format, text }: Display, page: Page): Promise<Block> {
  const blocks = format === "html" ? [n.raw("html", text)] : await page.parse(text, { syntax: "markdown" });
  return n.container({ classes: ["output"] }, blocks);
}

async function markupBlocks(text: string, { rst }: Options, page: Page): Promise<Block[]> {
  const blocks = await page.parse(text, { syntax: rst ? "rst" : undefined });
  // Within a container, a heading would start no section.
  const hasSections = blocks.some(({ type }) => type === "heading");
  return hasSections || blocks.length === 0 ? blocks : [n.container({ classes: ["output"] }, blocks)];
}

/** An example's output as it is to be shown: rounded, indented, and with any whole SVG document as a figure. */
export function polish(output: Result["output"], options: Options): Result["output"] {
  const { precision, indent = 0, markup, rst, outlanguage } = options;
  return output.map((part) => {
    if (typeof part !== "string") return part;
    const url = !(markup || rst || outlanguage) && part.startsWith("<") && imageUrl(Buffer.from(part));
    if (url) return { url };
    const rounded = precision === undefined ? part : roundNumbers(part, precision);
    return rounded.replace(/^(?=.)/gm, " ".repeat(indent));
  });
}

export async function outputBlocks(output: Result["output"], options: Options, page: Page): Promise<Block[]> {
  const blocks: Block[][] = [];
  for (const part of output) {
    if (typeof part !== "string")
      blocks.push(["url" in part ? await figureBlock(part, page) : await displayBlock(part, page)]);
    else if (options.markup || options.rst) blocks.push(await markupBlocks(part, options, page));
    else blocks.push([outputBlock(part, options.outlanguage)]);
  }
  return blocks.flat();
}
