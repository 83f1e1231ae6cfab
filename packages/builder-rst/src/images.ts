import { type Node, type NodeOf, textOf } from "@shedu/doctree";
import { copyImage, isBlank, withSuffix } from "@shedu/writing";
import { targetOf, urlOfFile } from "./links.js";
import { type Link, oneLine } from "./runs.js";
import { directive, type Options, type State } from "./state.js";

/** A CSS length, if docutils knows its unit. */
export const lengthOf = (length: string | undefined): string | undefined =>
  /^[\d.]+(em|ex|px|in|cm|mm|pt|pc|%)?$/.test(length ?? "") ? length : undefined;

export function imageDirective(
  name: string,
  image: NodeOf<"image">,
  options: Options,
  content: string[],
  state: State,
): string[] {
  const path = copyImage(image, state.output);
  const url =
    path === undefined
      ? image.url.replace(/[\s\p{Control}\\]/gu, encodeURIComponent)
      : withSuffix(urlOfFile(path, state), image);
  const own = {
    alt: oneLine(textOf(image)).trim(),
    width: lengthOf(image.width),
    height: !image.height?.endsWith("%") && lengthOf(image.height),
    align: image.align,
  };
  return directive(`${name}:: ${url || "#"}`, { ...own, ...options }, content, state);
}

const isLink = (node: Node): node is Link =>
  node.type === "link" || node.type === "xref" || node.type === "download";

function onlyChild({ children }: { children: Node[] }): Node | undefined {
  const [first, ...rest] = children.filter((child) => !isBlank(child));
  return rest.length === 0 ? first : undefined;
}

/** The image that is all of a paragraph, and where it links to. */
export function loneImage(
  block: Node | undefined,
  state: State,
): { image: NodeOf<"image">; target?: string } | undefined {
  const child = block?.type === "paragraph" ? onlyChild(block) : undefined;
  if (!child || !isLink(child)) return child?.type === "image" ? { image: child } : undefined;
  const image = onlyChild(child);
  return image?.type === "image" ? { image, target: targetOf(child, state) } : undefined;
}
