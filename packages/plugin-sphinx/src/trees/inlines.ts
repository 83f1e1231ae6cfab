import { type Inline, type NodeOf, n } from "@shedu/doctree";
import { pendingReference } from "../objects.js";
import type { Element } from "../python/protocol.js";
import type { Converter, Handler, Handlers } from "./converter.js";
import { each, textIn, textOf } from "./elements.js";

const span =
  (kind?: NodeOf<"span">["kind"]): Handler =>
  (element, converter) =>
    n.span({ kind, title: textOf(element, "explanation") }, converter.inlines(element.children));

function link(element: Element, converter: Converter): Inline | Inline[] {
  const content = converter.inlines(element.children);
  const [uri, id, name] = ["refuri", "refid", "refname"].map((key) => textOf(element, key));
  const url = uri ?? (id && `#${id}`);
  if (url) return n.link({ url, address: "literal", title: textOf(element, "reftitle") }, content);
  return name ? { ...n.role("ref", textIn(element), { to: name }), children: content } : content;
}

/** A reference that Shedu has a role for goes through that role, with its rules and its messages. */
function crossReference(element: Element, converter: Converter): Inline {
  const [domain = "", role = "", target = ""] = ["refdomain", "reftype", "reftarget"].map((key) =>
    textOf(element, key),
  );
  const { refexplicit, refspecific, refwarn, types = [] } = element.attributes;
  const children = converter.inlines(element.children);
  if (/^(std|)$/.test(domain) && /^(any|doc|download|keyword|numref|option|ref|term|token)$/.test(role))
    return refexplicit
      ? { ...n.role(role, textIn(element), { to: target }), children }
      : n.role(role, target);
  if (domain === "math") return n.role("eq", target);
  const scope = { module: textOf(element, "py:module"), owner: textOf(element, "py:class") };
  return pendingReference(
    { domain, role, target, types, scope, isLoose: !!refspecific, warns: !!refwarn },
    children,
  );
}

function image(element: Element): Inline {
  const [url = "", alt, width, height] = ["uri", "alt", "width", "height"].map((key) => textOf(element, key));
  const length = (text: string | undefined): string | undefined => text?.replace(/(?<=\d)$/, "px");
  const align = (["left", "center", "right"] as const).find((side) => side === element.attributes.align);
  return n.image({ url, alt, width: length(width), height: length(height), align });
}

function footnoteReference(element: Element): Inline {
  const label = textOf(element, "refname") ?? textOf(element, "refid") ?? textIn(element);
  return { type: "footnoteReference", identifier: label.toLowerCase(), label };
}

export const INLINES: Handlers = {
  ...each(
    "emphasis literal_emphasis title_reference manpage",
    (): Handler => (element, converter) => n.emphasis(converter.inlines(element.children)),
  ),
  ...each(
    "strong literal_strong",
    (): Handler => (element, converter) => n.strong(converter.inlines(element.children)),
  ),
  ...each("inline generated problematic substitution_reference", () => span()),
  ...each("abbreviation acronym", () => span("abbreviation")),
  ...each("reference number_reference", () => link),
  ...each("footnote_reference citation_reference", () => footnoteReference),
  ...each("pending_xref", () => crossReference),
  pending_xref_condition: (element, converter) =>
    element.attributes.condition === "resolved" ? converter.all(element.children) : [],
  download_reference: (element) => n.role("download", textIn(element), { to: textOf(element, "reftarget") }),
  subscript: span("subscript"),
  superscript: span("superscript"),
  literal: (element) =>
    element.attributes.classes?.includes("kbd")
      ? n.span({ kind: "keyboard" }, textIn(element))
      : n.inlineCode(textIn(element)),
  math: (element) => n.inlineMath(textIn(element)),
  image,
  raw: (element) =>
    (textOf(element, "format") ?? "").split(/\s+/).map((format) => n.raw(format, textIn(element))),
  target: (element, converter) => converter.all(element.children),
};
