import type { Node } from "@shedu/doctree";
import type { Output } from "@shedu/engine";
import type { DefaultTreeAdapterTypes } from "parse5";

export type Element = DefaultTreeAdapterTypes.Element;

/** Where some raw HTML stands. */
export interface Source {
  output: Output;
  page: string;
  position: Node["position"];
  /** The ids that are taken on its page. */
  ids: Set<string>;
}

export interface Reading extends Source {
  preformatted: boolean;
}

/** Turns an element into standard nodes, given those that its children became. */
export type Convert = (content: Node[], element: Element, reading: Reading) => Node[];

export const attribute = (element: Element, name: string): string | undefined =>
  element.attrs.find((candidate) => candidate.name === name)?.value;

export function integer(element: Element, name: string): number | undefined {
  const value = Number.parseInt(attribute(element, name) ?? "", 10);
  return Number.isNaN(value) ? undefined : value;
}
