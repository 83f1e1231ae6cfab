import { type Block, type Inline, type NodeOf, n } from "@shedu/doctree";
import { type Directive, directive, option, type Page, type Resolving } from "@shedu/engine";

const KINDS = [
  "note",
  "tip",
  "hint",
  "info",
  "important",
  "attention",
  "caution",
  "warning",
  "danger",
  "error",
  "seealso",
];

const VERSIONS = {
  versionadded: "Added in version %s",
  versionchanged: "Changed in version %s",
  deprecated: "Deprecated since version %s",
  versionremoved: "Removed in version %s",
};

const defaultTitle = (kind: string): string =>
  kind === "seealso" ? "See also" : kind.charAt(0).toUpperCase() + kind.slice(1);

const collapsible = option.custom(
  "no value, open or closed",
  (text) => (text === "closed" ? text : ["", "true", "open"].includes(text) ? "open" : undefined),
  "Lets the reader fold it away. With `closed` it starts folded.",
);

function boxOf(kind: string, title: Inline[], body: Block[], folding: string | undefined, page: Page): Block {
  if (!folding) return n.admonition({ kind, title }, body);
  const summary = title.length > 0 ? title : page.translate(defaultTitle(kind));
  return n.collapse({ open: folding === "open", title: summary, classes: [kind] }, body);
}

const box = (kind: string): Directive =>
  directive({
    description: `A box titled “${defaultTitle(kind)}”, or with the title given.`,
    argument: "title",
    options: { collapsible },
    body: "markup",
    needsBody: true,
    read: ({ argument, options, body }, page) => boxOf(kind, argument, body, options.collapsible, page),
  });

const version = (kind: string, phrase: string): Directive =>
  directive({
    description: `A box titled “${phrase.replace("%s", "…")}”.`,
    argument: option.string("The version, and then any explanation.").required(),
    body: "markup",
    async read({ argument, body }, page) {
      const [, number = "", explanation] = /^(\S+)\s*(.*)$/s.exec(argument) ?? [];
      const lead = explanation ? [n.paragraph(await page.parseInline(explanation))] : [];
      return n.admonition({ kind, title: page.translate(phrase).replace("%s", () => number) }, [
        ...lead,
        ...body,
      ]);
    },
  });

export const admonitions: Record<string, Directive> = {
  ...Object.fromEntries(KINDS.map((kind) => [kind, box(kind)])),
  ...Object.fromEntries(Object.entries(VERSIONS).map(([kind, phrase]) => [kind, version(kind, phrase)])),
  admonition: directive({
    description: "A box with a title of your own.",
    argument: "markup",
    options: { kind: option.string("The admonition whose look it takes.").default("note"), collapsible },
    body: "markup",
    needsBody: true,
    read: ({ argument, options, body }, page) =>
      boxOf(options.kind, argument, body, options.collapsible, page),
  }),
};

/** Titles an admonition or collapse that has no title. */
export function addDefaultTitle(node: NodeOf<"admonition" | "collapse">, site: Resolving): void {
  if (node.children[0]?.type === "title") return;
  const { position } = node;
  const text = n.text(site.translate(node.type === "collapse" ? "Details" : defaultTitle(node.kind)));
  node.children.unshift({ type: "title", children: [{ ...text, position }], position });
}
