import { type Block, type Inline, type Node, n } from "@shedu/doctree";
import type { Element, Tree } from "../python/protocol.js";
import type { Converter, Handler, Handlers } from "./converter.js";
import { each, otherThan, tagged, textOf } from "./elements.js";

const plain: Handler = (element, converter) => converter.inlines(element.children);

const isItem = (tree: Tree | undefined): boolean =>
  typeof tree === "object" && /^desc_(parameter|type_parameter|optional)$/.test(tree.tag);

/** The commas and brackets of a list of parameters are not among its nodes. */
const listed =
  (opening: string, closing: string): Handler =>
  (element, converter) => [
    n.text(opening),
    ...element.children.flatMap((child, index): Inline[] => [
      ...(isItem(element.children[index - 1]) ? [n.text(", ")] : []),
      ...converter.inlines([child]),
    ]),
    n.text(closing),
  ];

function description(element: Element, converter: Converter): Node[] {
  const signatures = converter.all(tagged(element, "desc_signature"));
  const body = converter.blocks(otherThan(element, "desc_signature"));
  const kind = textOf(element, "objtype") ?? textOf(element, "desctype") ?? "object";
  return [{ type: "objectDescription", kind, children: [...(signatures as Block[]), ...body] }];
}

export const DESCRIPTIONS: Handlers = {
  ...each(
    "desc_type desc_parameter desc_type_parameter desc_inline desc_sig_element desc_sig_space desc_sig_name",
    () => plain,
  ),
  ...each("desc_sig_operator desc_sig_punctuation desc_sig_keyword desc_sig_keyword_type", () => plain),
  ...each("desc_sig_literal_number desc_sig_literal_string desc_sig_literal_char", () => plain),
  desc: description,
  desc_content: (element, converter) => converter.blocks(element.children),
  desc_signature: (element, converter) => ({
    type: "signature",
    name: textOf(element, "_toc_name") || undefined,
    children: converter.inlines(element.children),
  }),
  desc_signature_line: (element, converter) => [...converter.inlines(element.children), n.text("\n")],
  desc_name: (element, converter) => n.strong(converter.inlines(element.children)),
  desc_addname: (element, converter) =>
    n.span({ classes: ["qualifier"] }, converter.inlines(element.children)),
  desc_annotation: (element, converter) => n.emphasis(converter.inlines(element.children)),
  desc_returns: (element, converter) => [n.text(" → "), ...converter.inlines(element.children)],
  desc_parameterlist: listed("(", ")"),
  desc_type_parameter_list: listed("[", "]"),
  desc_optional: listed("[", "]"),
};
