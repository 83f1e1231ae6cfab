import { type Inline, type Node, type NodeOf, n, textOf, walk } from "@shedu/doctree";
import { optionNames } from "@shedu/reading";
import type { KeptDirective, KeptRole } from "../nodes.js";
import { isNumbered, marksOf } from "./anchors.js";
import { optionsOf, roleNode } from "./calls.js";
import { commentOf } from "./comments.js";
import { linkOf } from "./links.js";
import { html, note, type State } from "./state.js";

type Handlers = { [Type in Node["type"]]?: (node: NodeOf<Type>, state: State) => Inline | Inline[] };

const SPAN_ROLES = { subscript: "sub", superscript: "sup", keyboard: "kbd", abbreviation: "abbr" };
/** A role that its reader did not know, in reStructuredText or MyST. */
const UNKNOWN_ROLE = /^[:{]([\w:-]+)[:}]`(.*)`$/s;

function role({ call, children, content = children }: KeptRole, state: State): Inline {
  const spec = state.page.role(call.name);
  const options = optionsOf(call.options);
  // Without `to`, the text of a reference is a name and no markup.
  const isName = spec && options.to === undefined && optionNames(spec)?.includes("to");
  const isMarkup = spec?.markup && !isName && content.length > 0;
  return roleNode(call.name, isMarkup ? inlines(content, state) : call.text, options);
}

/** Only a substitution puts a directive within a line. */
function inlineDirective(node: KeptDirective, state: State): Inline {
  const { name, argument, body, options } = node.call;
  const { alt = "", target, ...others } = optionsOf(options);
  if (name === "raw" && argument?.text.trim() === "html") return html(body?.text.trim() ?? "");
  if (name !== "image") {
    note(`Markdown has no "${name}" within a line, so its source is shown.`, node, state);
    return n.inlineCode(node.call.source);
  }
  const lost = Object.keys(others);
  if (lost.length > 0) note(`An image within a line cannot keep its ${lost.join(" and ")}.`, node, state);
  const image = n.image({ url: argument?.text.replace(/\s+/g, "") ?? "", alt: String(alt) });
  return target ? n.link({ url: String(target) }, image) : image;
}

function image(node: NodeOf<"image">, state: State): Inline {
  const { url, alt, title, width, height, align } = node;
  if (width ?? height ?? align)
    note("An image within a line cannot keep its size or alignment.", node, state);
  return n.image({ url, alt, title });
}

function span(node: NodeOf<"span">, state: State): Inline | Inline[] {
  const { kind, title, children } = node;
  if (!kind) return inlines(children, state);
  return roleNode(SPAN_ROLES[kind], title ? `${textOf(node)} (${title})` : textOf(node));
}

const parent = (node: NodeOf<"emphasis" | "strong" | "delete">, state: State): Inline => ({
  type: node.type,
  children: inlines(node.children, state),
});

const handlers: Handlers = {
  break: () => ({ type: "break" }),
  delete: parent,
  emphasis: parent,
  footnoteReference: ({ identifier }, { footnotes }) => ({
    type: "footnoteReference",
    identifier: footnotes.get(identifier)?.label ?? identifier,
  }),
  html: ({ value }) => html(value),
  image,
  inlineCode({ value, classes }) {
    const [, name, text = ""] = (classes?.includes("problem") && UNKNOWN_ROLE.exec(value)) || [];
    return name ? roleNode(name, text) : n.inlineCode(value);
  },
  inlineMath: ({ value }) => (/^\s|\s$|[`$]/.test(value) ? roleNode("math", value) : n.inlineMath(value)),
  keptDirective: inlineDirective,
  keptRole: role,
  link: (node, state) => linkOf(node, inlines(node.children, state), state),
  raw(node, state) {
    if (node.format === "html") return html(node.value);
    note(`Markdown has no raw ${node.format} within a line, so it is left out.`, node, state);
    return [];
  },
  reference: ({ target, children }, state) => roleNode("ref", inlines(children, state), { to: target }),
  span,
  strong: parent,
  target: (node) => commentOf(node, { isInline: true }),
  text: ({ value }) => n.text(value),
  xref: ({ anchor = "", children }, state) => n.link({ url: `#${anchor}` }, inlines(children, state)),
};

export const isInline = ({ type }: Node): boolean => type in handlers;

function inline(node: Node, state: State): Inline[] {
  // Each handler is looked up by the type of the node that it is then given.
  const handler = handlers[node.type] as ((node: Node, state: State) => Inline | Inline[]) | undefined;
  if (!handler)
    note(`Markdown has no form for a "${node.type}" node, so only its text is written.`, node, state);
  const written = handler ? [handler(node, state)].flat() : [n.text(textOf(node))];
  const classes = node.classes?.filter(
    (name) => !/^(?:problem|broken-reference|classifier|emoji)$/.test(name),
  );
  const id = isNumbered(node.id) && !node.labels ? undefined : node.id;
  const isMarked = id !== undefined || node.labels?.length || classes?.length;
  return isMarked ? [roleNode("span", written, marksOf({ ...node, id, classes }))] : written;
}

/** Texts that stand side by side are joined, since what needs an escape depends on what is around it. */
export function inlines(nodes: readonly Node[], state: State): Inline[] {
  const written: Inline[] = [];
  for (const node of nodes.flatMap((one) => inline(one, state))) {
    const last = written.at(-1);
    if (node.type === "text" && last?.type === "text") last.value += node.value;
    else written.push(node);
  }
  return written;
}

/** For a heading, a term, a cell or an argument. */
export function oneLine(nodes: readonly Node[], state: State): Inline[] {
  const written = inlines(nodes, state).map((node) => (node.type === "break" ? html("<br>") : node));
  walk(written, (node) => {
    if ("value" in node) node.value = node.value.replace(/\s*\n\s*/g, " ");
  });
  return written;
}
