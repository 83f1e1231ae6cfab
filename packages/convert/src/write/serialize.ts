import type { Block, Inline } from "@shedu/doctree";
import { directiveToMarkdown } from "mdast-util-directive";
import { gfmToMarkdown } from "mdast-util-gfm";
import { mathToMarkdown } from "mdast-util-math";
import { defaultHandlers, type Handle, type Options, toMarkdown, type Unsafe } from "mdast-util-to-markdown";

/** What Shedu would read as markup. `before` and `after` also see one character of the nodes around a text. */
const UNSAFE: Unsafe[] = [
  { atBreak: true, character: ":" },
  { character: ":", after: ":$|[A-Za-z][\\w-]*\\[$", inConstruct: "phrasing" },
  { character: "{", before: "^\\]", inConstruct: "phrasing" },
  { character: "{", after: "[#.]|anchor=", inConstruct: "headingAtx" },
  { character: "\\", after: "(?:begin|eqref)\\{", inConstruct: "phrasing" },
];

const directives = directiveToMarkdown({ preferUnquoted: true, quoteSmart: true }).handlers ?? {};

/** A bar would end a table's cell, even within a role. */
const textDirective: Handle = (node, parent, state, info) => {
  const written = directives.textDirective?.(node, parent, state, info) ?? "";
  return state.stack.includes("tableCell") ? written.replace(/(?<!\\)\|/g, "\\|") : written;
};

/** An underscore within a word is never emphasis. */
const text: Handle = (...given) =>
  defaultHandlers
    .text(...given)
    .replace(/(?<=[\p{L}\p{N}])(?:\\_)+(?=[\p{L}\p{N}])/gu, (run) => run.replaceAll("\\", ""));

const definitionList: Handle = (node, _, state, info) => state.containerFlow(node, info);

const definitionDescription: Handle = (node, _, state, info) =>
  state.indentLines(state.containerFlow(node, info), (line, index, isBlank) =>
    index === 0 ? `: ${line}`.trimEnd() : isBlank ? "" : `  ${line}`,
  );

const OPTIONS: Options = {
  bullet: "-",
  rule: "-",
  unsafe: UNSAFE,
  extensions: [gfmToMarkdown(), mathToMarkdown()],
  handlers: {
    ...directives,
    textDirective: Object.assign(textDirective, { peek: () => ":" }),
    text,
    definitionList,
    definitionTerm: defaultHandlers.paragraph,
    definitionDescription,
  },
  join: [(left) => (left.type === "definitionTerm" ? 0 : undefined)],
};

export const serialize = (children: Block[]): string => toMarkdown({ type: "root", children }, OPTIONS);

export const serializeInline = (children: Inline[]): string =>
  serialize([{ type: "paragraph", children }]).trimEnd();
