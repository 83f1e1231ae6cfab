import { posix } from "node:path";
import { type Block, n, type Root, walk } from "@shedu/doctree";
import { collection, type Directive, directive, option, type Page, type Resolving } from "@shedu/engine";
import picomatch from "picomatch";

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

/** The pages that some lines of a toctree name. Those that are missing, the toctree reports. */
function pagesIn(text: string, site: Resolving): Array<{ page: string; title?: string }> {
  const entries = text.split("\n").flatMap((line) => {
    const [, title, target = line.trim()] = /^\s*(.*\S)\s*<([^<>]+)>\s*$/.exec(line) ?? [];
    const path = posix.join("/", target.startsWith("/") ? "" : posix.dirname(site.pageName), target);
    const name = path.slice(1).replace(/\.(ipynb|md|rst)$/, "");
    if (!/[*?[]/.test(name)) return target && site.page(name) ? { page: name, title } : [];
    const matches = picomatch(name);
    return site
      .pages()
      .flatMap(({ name: page }) => (matches(page) && page !== site.pageName ? { page } : []));
  });
  return entries.filter(({ page }, index) => entries.findIndex((other) => other.page === page) === index);
}

function card({ page, title }: { page: string; title?: string }, site: Resolving): Block {
  const [url] = site.of(thumbnails, page);
  const picture = url && site.builder.format === "html" ? [n.image({ url, alt: "" })] : [];
  return n.paragraph(n.xref({ page }, [...picture, n.span({}, title ?? site.page(page)?.title ?? page)]));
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
    const cards = pagesIn(body.text, site).map((entry) => card(entry, site));
    return n.container({ classes: ["gallery"] }, options.reversed ? cards.reverse() : cards);
  },
});
