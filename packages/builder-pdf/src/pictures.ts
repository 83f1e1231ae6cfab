import type { NodeOf } from "@shedu/doctree";
import { imageBytes, imageFacts, shortHash } from "@shedu/writing";
import type { Book, State } from "./book.js";
import { outward } from "./inlines.js";
import { call, length, string } from "./typst.js";

const KINDS = /^(gif|jpg|png|svg|webp)$/;

/** Hands an image to Typst, and returns its name there. */
export function addImage(bytes: Uint8Array, book: Book): string {
  const { kind = "" } = imageFacts(bytes);
  const name = `${shortHash(bytes)}.${KINDS.test(kind) ? kind : "unknown"}`;
  book.images.set(name, bytes);
  return string(`/${name}`);
}

/** A build fetches nothing, so an image on the web is a link. */
export function pictureOf(node: NodeOf<"image">, state: State, where: "within a line" | "alone"): string {
  const bytes = imageBytes(node, state.book.output);
  const piece =
    bytes &&
    call("picture", [addImage(bytes, state.book)], {
      width: length(node.width),
      height: node.width ? undefined : length(node.height)?.replace(/.*%/, "auto"),
      natural: length(`${Math.round(imageFacts(bytes).width ?? 0) || ""}`),
      alt: node.alt ? string(node.alt) : undefined,
      inline: where === "within a line",
    });
  const shown = node.alt || node.file || (bytes ? "" : node.url);
  return (
    (piece && state.book.unlessRefused(piece, node)) ||
    outward({ type: "link", url: bytes ? "" : node.url, children: [{ type: "text", value: shown }] }, state)
  );
}
