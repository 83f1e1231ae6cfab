import { type Inline, type Json, textOf, walk } from "@shedu/doctree";
import { type NavigationItem, pageTitle } from "@shedu/standard";
import { typeset } from "@shedu/tex";
import { escapeHtml } from "../markup.js";
import type { Draft } from "./view.js";

/** Writes a title that stands in the layout as HTML. */
export type TitleWriter = (titled: { title: string; content?: Inline[] }) => string;

const TAGS: Record<string, string | undefined> = {
  ...{ delete: "del", emphasis: "em", inlineCode: "code", strong: "strong" },
  ...{ abbreviation: "abbr", keyboard: "kbd", subscript: "sub", superscript: "sup" },
};

function formulasInTitles({ info, navigation, output, tree }: Draft): string[] {
  const formulas = new Set<string>();
  const search = (content: Inline[] = []): void =>
    walk(content, (node) => node.type !== "inlineMath" || formulas.add(node.value));
  const visit = (item: NavigationItem | undefined): void => {
    if (item?.content) search(item.content);
    item?.children.forEach(visit);
  };
  const { sidebar, ancestors, previous, next } = navigation;
  [...sidebar, ...ancestors, previous, next].forEach(visit);
  search(pageTitle(output, info.name).content);
  for (const node of tree.children) if (node.type === "heading") search(node.children);
  return [...formulas];
}

/** As MathML, so that one formula in the sidebar does not make every page load the fonts for maths. */
async function setFormulas(draft: Draft): Promise<Map<string, string | undefined>> {
  const sources = formulasInTitles(draft);
  if (sources.length === 0) return new Map();
  const { macros = {} } = draft.options;
  const formulas = sources.map((source) => ({ source, display: false }));
  const results = await draft.output.cache(["title-math", sources, macros as Json], () =>
    typeset(formulas, { macros, output: "mathml" }),
  );
  return new Map(sources.map((source, index) => [source, results[index]?.html]));
}

export async function createTitleWriter(draft: Draft): Promise<TitleWriter> {
  const formulas = await setFormulas(draft);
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
