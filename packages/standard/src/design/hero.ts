import { type Block, type Inline, type Node, n, textOf } from "@shedu/doctree";
import { type Directive, directive, option } from "@shedu/engine";
import { classList } from "./options.js";

const isLink = ({ type }: Node): boolean => ["download", "link", "reference", "xref"].includes(type);

/** The links of a paragraph or list that holds nothing else. */
function linksOf(node: Node): Inline[] | undefined {
  if (isLink(node)) return [node as Inline];
  if (node.type === "text") return textOf(node).trim() ? undefined : [];
  if (node.type !== "paragraph" && node.type !== "list" && node.type !== "listItem") return undefined;
  const parts = node.children.map(linksOf);
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function actions(links: Inline[]): Block[] {
  const buttons = links.map((link, index) =>
    n.paragraph({ ...link, classes: classList("sd-btn", index === 0 && "sd-btn-primary", link.classes) }),
  );
  return buttons.length > 0 ? [n.container({ classes: ["hero-actions"] }, buttons)] : [];
}

/** Other formats have no schemes, and would show both pictures. */
function pictures(light: string | undefined, dark: string | undefined, alt: string): Block[] {
  if (!light || !dark) return [light ?? dark ?? []].flat().map((url) => n.paragraph(n.image({ url, alt })));
  const inScheme = (url: string, scheme: string): Block => ({
    ...n.paragraph(n.image({ url, alt })),
    classes: [`only-${scheme}`],
  });
  return [
    inScheme(light, "light"),
    n.directive("only", { argument: "html", body: [inScheme(dark, "dark")] }),
  ];
}

export const hero: Directive = directive({
  description:
    "The opening of a home page, with its title. A list of links in it becomes buttons, and what follows that stands beside the text.",
  argument: "markup",
  options: {
    subtitle: option.string("A second line, as large as the title."),
    image: option.uri("A picture to stand beside the text."),
    "image-dark": option.uri("That picture in the dark scheme."),
    alt: option.string("What the picture shows."),
  },
  body: "markup",
  async read({ argument, options, body }, page) {
    const at = body.findIndex((block) => linksOf(block)?.length);
    const links = body[at] && linksOf(body[at]);
    const subtitle = options.subtitle ? await page.parseInline(options.subtitle) : [];
    const text = [
      ...(subtitle.length > 0 ? [{ ...n.paragraph(subtitle), classes: ["hero-subtitle"] }] : []),
      ...(links ? body.slice(0, at) : body),
      ...actions(links ?? []),
    ];
    const aside = [
      ...pictures(options.image, options["image-dark"], options.alt ?? ""),
      ...(links ? body.slice(at + 1) : []),
    ];
    const parts = [
      n.container({ classes: ["hero-text"] }, text),
      ...(aside.length > 0 ? [n.container({ classes: ["hero-aside"] }, aside)] : []),
    ];
    // The title stays outside, as it is the page's.
    const title = argument.length > 0 ? [n.heading({ depth: 1 }, argument)] : [];
    return [...title, n.container({ classes: ["sd-hero"] }, parts)];
  },
});

export const features: Directive = directive({
  description: "Cards of equal size, as many to a row as fit.",
  body: "markup",
  needsBody: true,
  read: ({ body }) => n.container({ classes: ["sd-features"] }, body),
});
