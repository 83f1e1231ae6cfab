import { type Node, n, type OptionText } from "@shedu/doctree";
import type { InlineRule } from "../../dialect.js";
import type { Reading } from "../../reading.js";
import { matchAt, spanOf } from "../../source.js";
import { applyAttributes, isPending, type Pending } from "./attributes.js";
import { warnOfAttribute } from "./left-out.js";

const BRACES = /\{(:?)((?:"[^"\n]*"|[^{}"\n])+)\}/y;
const WORD = /([#.])([^\s=]+)|([\w:-]+)=(?:"([^"]*)"|'([^']*)'|(\S*))|\S+/g;
/** The builder decides how an image is loaded. */
const NEEDLESS = /^(?:loading|decoding)$/;
/** These are good HTML, for which a doctree has no place. */
const FOR_BROWSER = /^(?:target|rel|role|download|data-.*|aria-.*)$/;

/** `{ #anchor .class key=value }`, with or without a colon after the brace. Braces around a bare word are text. */
export const attributeList: InlineRule = {
  opening: "\\{(?=:|\\s*[#.]\\w|\\s*[\\w-]+=|\\s*data-)",
  find({ text, start, base }, { source }) {
    const [typed, , list = ""] = matchAt(BRACES, text, start) ?? [];
    if (!typed) return undefined;
    const place = source.place(base + start);
    const attributes = [...list.matchAll(WORD)].map(([word, sign, name, key, ...values]) =>
      sign
        ? { name: sign === "#" ? "id" : "class", value: name ?? "", place }
        : { name: key ?? word, value: values.join(""), place },
    );
    const end = start + typed.length;
    return { end, inner: { start, end }, read: (): Pending => ({ type: "target", attributes, typed }) };
  },
};

/** An image's size is often given as its `style`. */
function spelledOut(attribute: OptionText, node: Node): OptionText[] {
  if (attribute.name !== "style" || node.type !== "image") return [attribute];
  return (attribute.value.match(/[^;\s][^;]*/g) ?? []).map((declaration) => {
    const [name = "", value = ""] = declaration.split(":").map((part) => part.trim());
    return { ...attribute, name, value };
  });
}

function apply(node: Node, { attributes }: Pending, reading: Reading): void {
  for (const attribute of attributes.flatMap((typed) => spelledOut(typed, node))) {
    const { name, value, place } = attribute;
    if (name === "id") node.id = value;
    else if (FOR_BROWSER.test(name)) warnOfAttribute(name, place, reading.context);
    else if (!NEEDLESS.test(name)) applyAttributes(node, [attribute], reading);
  }
}

/** Gives each list in a line to the inline markup just before it or, if it ends the line, to the whole block. */
export function placeAttributeLists(parent: Node & { children: Node[] }, reading: Reading): Node[] {
  if (!parent.children.some(isPending)) return parent.children;
  const nodes: Node[] = [];
  for (const node of parent.children) {
    const before = nodes.at(-1);
    if (!isPending(node)) {
      nodes.push(node);
      continue;
    }
    const gap = reading.source.text.slice(spanOf(before ?? node).start, spanOf(node).start);
    const endsBlock =
      node === parent.children.at(-1) && (parent.type === "paragraph" ? /\n[ \t>]*$/ : /\s$/).test(gap);
    if (before?.type === "role") {
      // The role will be replaced, and its attributes with it.
      const span = { ...n.span({}, before), position: before.position };
      nodes.splice(-1, 1, span);
      apply(span, node, reading);
    } else if (before && !["text", "html", "break"].includes(before.type)) apply(before, node, reading);
    else if (endsBlock) {
      if (before?.type === "text") before.value = before.value.trimEnd();
      if (before?.type === "text" && !before.value) nodes.pop();
      apply(parent, node, reading);
    } else nodes.push({ ...n.text(node.typed ?? ""), position: node.position });
  }
  return nodes;
}
