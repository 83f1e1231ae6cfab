import { childrenOf, type MathElement, textIn } from "@shedu/tex";
import type { Formula } from "@shedu/writing";
import { escapeXml } from "@shedu/writing";
import { tag } from "./xml.js";

const TOKENS = /^(mi|mn|mo|mtext|ms)$/;

/** Browsers pass over what KaTeX writes loosely, but a publication is held to the schema. */
function write(element: MathElement): string {
  const children = childrenOf(element);
  const valid = element.attrs.filter(({ name, value }) => value.trim() && !/^(class|style|href)$/.test(name));
  const attributes = Object.fromEntries(valid.map(({ name, value }) => [name, value.trim()]));
  if (!TOKENS.test(element.tagName)) return tag(element.tagName, attributes, children.map(write).join(""));
  return children.length > 0
    ? tag("mrow", {}, children.map(write).join(""))
    : tag(element.tagName, attributes, escapeXml(textIn(element)));
}

export const toMathml = (elements: MathElement[], { type, value }: Formula): string =>
  tag(
    "math",
    {
      xmlns: "http://www.w3.org/1998/Math/MathML",
      display: type === "math" && "block",
      alttext: value.trim(),
    },
    elements.map(write).join(""),
  );
