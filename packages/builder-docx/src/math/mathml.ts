import type { DefaultTreeAdapterTypes } from "parse5";

export type MathElement = DefaultTreeAdapterTypes.Element;

export const childrenOf = ({ childNodes }: Pick<MathElement, "childNodes">): MathElement[] =>
  childNodes.filter((child) => "tagName" in child);

export const attribute = (element: MathElement | undefined, name: string): string | undefined =>
  element?.attrs.find((candidate) => candidate.name === name)?.value;

export const textIn = (element: MathElement | undefined): string =>
  (element?.childNodes ?? [])
    .map((child) => ("tagName" in child ? textIn(child) : "value" in child ? child.value : ""))
    .join("");

/** The sign that an element is, if it is one operator. */
export const operatorOf = (element: MathElement | undefined): string | undefined =>
  element?.tagName === "mo" && childrenOf(element).length === 0 ? textIn(element) : undefined;
