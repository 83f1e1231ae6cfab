import { type Block, n, type Root, walk } from "@shedu/doctree";
import { collection, type Directive, directive, option, type Page, type Resolving } from "@shedu/engine";
import { listedPages } from "@shedu/standard";

const thumbnails = collection<string>("notebook/thumbnails");

/** The first figure that a page's code has drawn. */
export function collectThumbnail(tree: Root, page: Page): void {
  let url: string | undefined;
  walk(tree, (node) => {
    if (node.type === "image" && node.classes?.includes("example-figure")) url ??= node.url;
    return url === undefined;
  });
  if (url) page.collect(thumbnails, url);
}

function card({ page, title }: { page: string; title: string }, site: Resolving): Block {
  const [url] = site.of(thumbnails, page);
  const picture = url && site.builder.format === "html" ? [n.image({ url, alt: "" })] : [];
  return n.paragraph(n.xref({ page }, [...picture, n.span({}, title)]));
}

export const galleryDirective: Directive = directive({
  description: "A toctree that shows each page with its first figure.",
  options: {
    caption: option.string("A heading for it, here and in the sidebar."),
    reversed: option.flag("Reverses the order."),
    glob: option.flag("Accepted for Sphinx's sake: patterns always work."),
  },
  body: "raw",
  read: ({ options: { caption, reversed }, body }) => [
    ...(caption ? [n.rubric(caption)] : []),
    n.directive("toctree", { options: { hidden: true, caption, reversed: reversed || undefined }, body }),
  ],
  resolve({ options, body }, site) {
    const cards = listedPages(body, site.pageName, site).map((entry) => card(entry, site));
    return n.container({ classes: ["gallery"] }, options.reversed ? cards.reverse() : cards);
  },
});
