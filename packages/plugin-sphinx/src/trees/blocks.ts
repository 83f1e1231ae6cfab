import { type Block, type Inline, type Node, type NodeOf, n } from "@shedu/doctree";
import type { Element, Tree } from "../python/protocol.js";
import type { Converter, Handler, Handlers } from "./converter.js";
import { each, listOf, otherThan, tagged, textIn, textOf, within } from "./elements.js";
import { element as make } from "./handles.js";

const STYLES: Record<string, NodeOf<"list">["style"]> = {
  loweralpha: "lower-alpha",
  upperalpha: "upper-alpha",
  lowerroman: "lower-roman",
  upperroman: "upper-roman",
};

function section(element: Element, converter: Converter): Node[] {
  const [title] = tagged(element, "title");
  if (!title) return converter.blocks(element.children);
  const rank = ++converter.level;
  const nodes = [
    n.heading({ depth: 2, rank }, converter.inlines(title.children)),
    ...converter.blocks(otherThan(element, "title")),
  ];
  converter.level--;
  return nodes;
}

const box =
  (kind: string): Handler =>
  (element, converter) =>
    n.admonition(
      { kind, title: converter.inlines(within(element, "title")) },
      converter.blocks(otherThan(element, "title")),
    );

function code(element: Element, converter: Converter): Block {
  if (element.children.some((child) => typeof child !== "string"))
    return { ...n.paragraph(converter.inlines(element.children)), classes: ["literal-block"] };
  const { linenos, highlight_args: details = {} } = element.attributes;
  const { hl_lines: emphasizedLines, linenostart = 1 } = details as {
    hl_lines?: number[];
    linenostart?: number;
  };
  const lang = element.tag === "doctest_block" ? "pycon" : textOf(element, "language");
  return n.code(
    {
      lang: lang === "default" ? undefined : lang,
      emphasizedLines,
      firstLine: linenos ? linenostart : undefined,
    },
    textIn(element),
  );
}

function optionsIn({ children }: Element): Element {
  const formOf = (part: Tree): string => {
    if (typeof part === "string") return part;
    return (
      (part.tag === "option_argument" ? (textOf(part, "delimiter") ?? " ") : "") +
      part.children.map(formOf).join("")
    );
  };
  return make("literal", [children.map(formOf).join(", ")]);
}

/** A list of items that each have a head and a body, under whatever tags. */
const entries =
  (kind: NodeOf<"definitionList">["kind"], heads: string[], body: string): Handler =>
  (element, converter) => ({
    type: "definitionList",
    kind,
    children: element.children.flatMap((item) => {
      if (typeof item === "string") return [];
      const classifiers = tagged(item, "classifier").flatMap(({ children }) => [
        " : ",
        make("emphasis", children),
      ]);
      const terms = heads.flatMap((tag) => tagged(item, tag));
      return [
        ...converter.all(
          terms.map((term) => ({
            ...term,
            tag: "term",
            children: term.tag === "option_group" ? [optionsIn(term)] : [...term.children, ...classifiers],
          })),
        ),
        { type: "definitionDescription", children: converter.blocks(within(item, body)) },
      ] as NodeOf<"definitionList">["children"];
    }),
  });

function lines(element: Element, converter: Converter, indent = ""): Inline[] {
  return element.children.flatMap((line, index): Inline[] => {
    if (typeof line === "string") return [];
    const content =
      line.tag === "line"
        ? [n.text(indent), ...converter.inlines(line.children)]
        : lines(line, converter, `${indent}\u2003`);
    return index > 0 ? [{ type: "break" }, ...content] : content;
  });
}

function captioned(element: Element, converter: Converter): Node[] {
  const [content, ...legend] = converter.blocks(otherThan(element, "caption"));
  const caption = converter.inlines(within(element, "caption"));
  return content
    ? [n.figure({ kind: content.type === "code" ? "code" : "figure", caption }, content, legend)]
    : [];
}

function toctree(element: Element): Node {
  const { maxdepth, hidden, titlesonly } = element.attributes;
  const body = listOf<[string | null, string]>(element, "entries").map(([title, name]) => {
    const target = name.includes("://") || name === "self" ? name : `/${name}`;
    return title ? `${title} <${target}>` : target;
  });
  const options = {
    caption: textOf(element, "caption"),
    maxdepth: Number(maxdepth) > 0 ? Number(maxdepth) : undefined,
    hidden: hidden ? true : undefined,
    titlesonly: titlesonly ? true : undefined,
  };
  return n.directive("toctree", { options, body: body.join("\n") });
}

function footnote(element: Element, converter: Converter): Node {
  const label = listOf<string>(element, "names")[0] ?? element.attributes.ids?.[0] ?? "";
  return {
    type: "footnoteDefinition",
    identifier: label.toLowerCase(),
    label,
    children: converter.blocks(otherThan(element, "label")),
  };
}

/** Without classes or ids it groups nothing, and titles within it stay sections of the page. */
function container(element: Element, converter: Converter): Node[] {
  if (tagged(element, "caption").length > 0) return captioned(element, converter);
  const blocks = converter.blocks(element.children);
  return element.attributes.classes ? [n.container({}, blocks)] : blocks;
}

const list: Handler = (element, converter) => ({
  type: "list",
  ordered: element.tag === "enumerated_list",
  start: Number(element.attributes.start) || undefined,
  style: STYLES[textOf(element, "enumtype") ?? ""],
  spread: false,
  children: converter
    .all(element.children)
    .map((item) => (item.type === "listItem" ? item : { type: "listItem", children: [item as Block] })),
});

export const BLOCKS: Handlers = {
  // Extensions put blocks in a paragraph as often as text.
  ...each(
    "paragraph compact_paragraph centered",
    (): Handler => (element, converter) => converter.blocks(element.children),
  ),
  ...each("attention caution danger error hint important note tip warning seealso topic sidebar", box),
  admonition: box("note"),
  versionmodified: (element, converter) =>
    n.container(
      { classes: [textOf(element, "type") ?? "versionmodified"] },
      converter.blocks(element.children),
    ),
  ...each("container compound legend acks glossary document hlistcol", () => container),
  ...each(
    "title subtitle rubric caption",
    (): Handler => (element, converter) => n.rubric(converter.inlines(element.children)),
  ),
  ...each("literal_block doctest_block", () => code),
  ...each("bullet_list enumerated_list", () => list),
  ...each("footnote citation", () => footnote),
  // These say nothing to a reader, or have been said as facts and warnings.
  ...each(
    "comment index meta substitution_definition system_message tabular_col_spec",
    (): Handler => () => [],
  ),
  section,
  figure: captioned,
  toctree,
  list_item: (element, converter) => ({
    type: "listItem",
    spread: false,
    children: converter.blocks(element.children),
  }),
  definition_list: entries(undefined, ["term"], "definition"),
  field_list: entries("fields", ["field_name"], "field_body"),
  option_list: entries("options", ["option_group"], "description"),
  term: (element, converter) => ({ type: "definitionTerm", children: converter.inlines(element.children) }),
  block_quote: (element, converter) => n.blockquote(converter.blocks(element.children)),
  attribution: (element, converter) => ({
    ...n.paragraph(["— ", ...converter.inlines(element.children)]),
    classes: ["attribution"],
  }),
  line_block: (element, converter) => ({
    ...n.paragraph(lines(element, converter)),
    classes: ["line-block"],
  }),
  line: (element, converter) => n.paragraph(converter.inlines(element.children)),
  math_block: (element) => ({
    ...n.math(textIn(element).trim()),
    labels: [textOf(element, "label") ?? []].flat(),
  }),
  transition: () => ({ type: "thematicBreak" }),
  hlist: (element, converter) =>
    n.container(
      { classes: ["hlist", `columns-${Math.min(element.children.length, 6)}`] },
      converter.blocks(element.children),
    ),
  only: (element, converter) =>
    n.directive("only", { argument: textOf(element, "expr"), body: converter.blocks(element.children) }),
  highlightlang: (element) => n.directive("highlight", { argument: textOf(element, "lang") }),
  productionlist: (element) =>
    n.code(
      {},
      tagged(element, "production")
        .map(
          (rule) =>
            `${textOf(rule, "tokenname") ? `${textOf(rule, "tokenname")} ::= ` : ""}${textIn(rule).trimEnd()}`,
        )
        .join("\n"),
    ),
};
