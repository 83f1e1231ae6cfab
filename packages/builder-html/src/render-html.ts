import type { Root } from "@shedu/doctree";
import type { Output } from "@shedu/engine";

/**
 * Turns a resolved tree into HTML, and writes the images and downloads that it links to.
 * `page` is the page that it was resolved for. The HTML needs no style sheet: code is plain and maths is MathML.
 * With `absolute`, as a feed needs, its URLs start with the site's `url`.
 */
export async function renderHtml(
  tree: Root,
  output: Output,
  options: { page: string; absolute?: boolean },
): Promise<string> {
  const { renderFragment } = await import("./content/fragment.js");
  return renderFragment(tree, output, options);
}
