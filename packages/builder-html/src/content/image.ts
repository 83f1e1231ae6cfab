import type { NodeOf } from "@shedu/doctree";
import { copyImage, hashedName, withSuffix } from "@shedu/writing";
import { element, type Handler, type State } from "./state.js";

/** Puts an image in the output, and returns its URL. */
export function writeImage(name: string, bytes: Uint8Array, { output, links }: State): string {
  const path = `_images/${hashedName(name, bytes)}`;
  output.write(path, bytes);
  return links.file(path);
}

/** An embedded image becomes a file too, which is cached apart and keeps its page small. */
function sourceOf(node: NodeOf<"image">, { output, links }: State): string {
  const path = copyImage(node, output);
  return path ? withSuffix(links.file(path), node) : links.url(node.url);
}

export const image: Handler<"image"> = (node, state) => {
  const { alt, title, size, width, height, align } = node;
  // The attributes give the proportions, so a length that the author left out must follow the other.
  const style = (width || height) && `width:${width ?? "auto"};height:${height ?? "auto"}`;
  return element("img", {
    className: align && [`align-${align}`],
    src: sourceOf(node, state),
    alt: alt ?? "",
    title: title ?? undefined,
    width: size && Math.round(size.width),
    height: size && Math.round(size.height),
    style,
    loading: "lazy",
  });
};
