import { type Inline, type Json, textOf, walk } from "@shedu/doctree";
import type { Output } from "@shedu/engine";
import { type NavigationItem, pageTitle } from "@shedu/standard";
import { typeset } from "@shedu/tex";
import { escapeHtml } from "../markup.js";
import { optionsOf } from "../site-options.js";
import type { Draft } from "./view.js";

/** Writes a title that stands in the layout as HTML. */
export type TitleWriter = (titled: { title: string; content?: Inline[] }) => string;

const TAGS: Record<string, string | undefined> = {
  ...{ delete: "del", emphasis: "em", inlineCode: "code", strong: "strong" },
  ...{ abbreviation: "abbr", keyboard: "kbd", subscript: "sub", superscript: "sup" },
};

/** The markup in the titles of some entries, and of those under them. */
export function contentsOf(items: ReadonlyArray<NavigationItem | undefined>, found: Inline[] = []): Inline[] {
  for (const item of items) {
    if (item?.content) found.push(...item.content);
    if (item?.children.length) contentsOf(item.children, found);
  }
  return found;
}

/** The markup in all the titles that a page's layout shows. */
export function titlesOn({ info, navigation, output, tree }: Draft): Inline[] {
  const { sidebar, ancestors, previous, next } = navigation;
  return [
    ...contentsOf([...sidebar, ...ancestors, previous, next]),
    ...(pageTitle(output, info.name).content ?? []),
    ...tree.children.flatMap((node) => (node.type === "heading" ? node.children : [])),
  ];
}

/** As MathML, so that one formula in the sidebar does not make every page load the fonts for maths. */
async function setFormulas(titles: Inline[], output: Output): Promise<Map<string, string | undefined>> {
  const found = new Set<string>();
  walk(titles, (node) => node.type !== "inlineMath" || found.add(node.value));
  if (found.size === 0) return new Map();
  const sources = [...found];
  const { macros = {} } = optionsOf(output);
  const formulas = sources.map((source) => ({ source, display: false }));
  const results = await output.cache(["title-math", sources, macros as Json], () =>
    typeset(formulas, { macros, output: "mathml" }),
  );
  return new Map(sources.map((source, index) => [source, results[index]?.html]));
}

/** `titles` holds the markup that it will be asked to write. */
export async function createTitleWriter(titles: Inline[], output: Output): Promise<TitleWriter> {
  const formulas = await setFormulas(titles, output);
  const write = (node: Inline): string => {
    // One that cannot be set is reported where it was typed.
    if (node.type === "inlineMath") return formulas.get(node.value) ?? escapeHtml(node.value);
    const inner =
      "children" in node ? (node.children as Inline[]).map(write).join("") : escapeHtml(textOf(node));
    const tag = TAGS[(node.type === "span" && node.kind) || node.type];
    return tag ? `<${tag}>${inner}</${tag}>` : inner;
  };
  return ({ title, content }) => (content ? content.map(write).join("") : escapeHtml(title));
}
