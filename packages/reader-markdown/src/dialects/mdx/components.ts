import { posix } from "node:path";
import { type Block, type Inline, type Json, n, textOf, walk } from "@shedu/doctree";
import { badgeOf, cardOf } from "../common/design.js";
import { readSnippet, textOfLines } from "../common/snippets.js";
import { tableIn, textIn } from "../common/values.js";
import { admonitionOf } from "../web/containers.js";
import { type Framework, holder, type Use } from "../web/framework.js";
import { htmlParagraph, htmlText } from "../web/html-text.js";
import { declaredIn, valueOfExpression } from "../web/scripts.js";
import { placed } from "./addresses.js";
import { iconOf } from "./icons.js";
import type { MdxOptions } from "./options.js";
import { tabItem, tabs } from "./tabs.js";

const NO_REGIONS = { start: /^\b$/, end: /^\b$/ };

const wordsIn = (value: Json | undefined): Inline[] => [textIn(value) ?? []].flat().map(n.text);

const admonition = ({ properties: { type, title }, children, reading }: Use<Block>): Block[] => [
  admonitionOf(textIn(type) ?? "note", wordsIn(title), children(), reading),
];

/** Code that is given as a string, or as a file that was imported as text. */
function code({ properties, text, reading, offset }: Use<Block>, options: MdxOptions): Block[] {
  const { context, source } = reading;
  const { imports } = declaredIn(reading);
  const expression = /^\s*\{(.*)\}\s*$/s.exec(text)?.[1] ?? "";
  const given =
    textIn(properties.code) ??
    imports.get(expression.trim()) ??
    textIn(valueOfExpression(expression, reading));
  const file =
    given && [...imports.values()].includes(given) && context.resolvePath(placed(given, options, context));
  const lines = file ? readSnippet({ file }, NO_REGIONS, source.place(offset), context) : undefined;
  const lang = textIn(properties.language ?? properties.lang) ?? "text";
  const meta = textIn(properties.metastring ?? properties.meta);
  const value = lines ? textOfLines(lines) : (given ?? text);
  return [n.code({ lang, meta, title: textIn(properties.title) }, value.replace(/^\n+/, "").trimEnd())];
}

/** The pages beside this one, and the index pages of the folders there. */
function neighbors({ reading: { context } }: Use<Block>): Block[] {
  const own = context.place?.file ?? "";
  const folder = posix.dirname(own);
  const items = context
    .list(folder)
    .filter(
      (file) =>
        file !== own && /^[^_/][^/]*?(?:\/(?:index|README))?\.mdx?$/.test(posix.relative(folder, file)),
    )
    .map((file) => [n.paragraph(n.link({ url: encodeURI(`/${file}`), address: "path-or-name" }, []))]);
  return items.length > 0 ? [n.list({}, items)] : [];
}

function details({ properties, children }: Use<Block>): Block[] {
  const blocks = children();
  const [opening, title] = blocks;
  const hasSummary = opening?.type === "raw" && opening.value.startsWith("<summary") && title;
  const summary = hasSummary ? textOf(title) : (textIn(properties.summary) ?? "Details");
  return [
    n.collapse({ title: summary, open: properties.open === true }, hasSummary ? blocks.slice(3) : blocks),
  ];
}

/** Each item is a file's name, and then a comment on it. */
function fileTree({ children }: Use<Block>): Block[] {
  const blocks = children();
  walk(blocks, (node) => {
    if (node.type !== "paragraph") return;
    const [first] = node.children;
    const [, name, comment = ""] = (first?.type === "text" && /^(\S+)(.*)$/s.exec(first.value)) || [];
    if (name) node.children.splice(0, 1, n.inlineCode(name), n.text(comment));
  });
  return blocks;
}

function card(use: Use<Block>): Block[] {
  const { title, icon, href } = use.properties;
  return [
    cardOf({ title: htmlText(textIn(title)), icon: iconOf(use, icon), url: textIn(href) }, use.children()),
  ];
}

function image({ properties: { src, sources, alt } }: Use<Inline>): Inline {
  return n.image({ url: textIn(src ?? tableIn(sources).light) ?? "", alt: textIn(alt) ?? "" });
}

/** The components that Docusaurus and Starlight come with. */
export const componentsOf = (options: MdxOptions): Pick<Framework, "blocks" | "inlines"> => ({
  blocks: {
    Admonition: admonition,
    Aside: admonition,
    Card: card,
    CardGrid: ({ children }) => [n.directive("features", { body: children() })],
    Code: (use) => code(use, options),
    CodeBlock: (use) => code(use, options),
    Details: details,
    DocCardList: neighbors,
    FileTree: fileTree,
    Fragment: holder,
    LinkCard: ({ properties: { title, href, description } }) => [
      cardOf({ title: htmlText(textIn(title)), url: textIn(href) }, htmlParagraph(textIn(description))),
    ],
    Steps: holder,
    TabItem: tabItem,
    Tabs: tabs,
    TOCInline: () => [n.directive("contents")],
  },
  inlines: {
    Badge: ({ properties: { variant, text } }) => badgeOf(textIn(variant) ?? "", textIn(text) ?? ""),
    Icon: (use) => n.span({ title: textIn(use.properties.label) }, iconOf(use, use.properties.name) ?? []),
    Image: image,
    Link: ({ properties: { to, href }, children }) => n.link({ url: textIn(to ?? href) ?? "" }, children()),
    LinkButton: ({ properties: { href, variant = "primary" }, children }) =>
      n.link(
        {
          url: textIn(href) ?? "",
          classes: ["sd-btn", ...(variant === "primary" ? ["sd-btn-primary"] : [])],
        },
        children(),
      ),
    ThemedImage: image,
  },
});
