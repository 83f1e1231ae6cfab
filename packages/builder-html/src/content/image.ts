import type { NodeOf } from "@shedu/doctree";
import { hashedName } from "../content-hash.js";
import { element, type Handler, type State } from "./state.js";

const DATA_URL = /^data:image\/(png|jpeg|gif|webp|avif|svg)(?:\+xml)?((?:;[^,]*)?),/i;

/** The image that a `data:` URL holds. As a file it is cached apart, and keeps its page small. */
function embedded(url: string): { name: string; bytes: Uint8Array } | undefined {
  const [prefix, format = "", parameters = ""] = DATA_URL.exec(url) ?? [];
  if (!prefix) return undefined;
  const data = Buffer.from(url.slice(prefix.length))
    .toString("latin1")
    .replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  const bytes = Buffer.from(data, /;base64$/i.test(parameters) ? "base64" : "latin1");
  return { name: `image.${format.toLowerCase()}`, bytes };
}

/** Puts an image in the output, and returns its URL. */
export function writeImage(name: string, bytes: Uint8Array, { output, links }: State): string {
  const path = `_images/${hashedName(name, bytes)}`;
  output.write(path, bytes);
  return links.file(path);
}

function sourceOf({ file, url }: NodeOf<"image">, state: State): string {
  const local = file === undefined ? embedded(url) : { name: file, bytes: state.output.readBytes(file) };
  return local ? writeImage(local.name, local.bytes, state) : state.links.url(url);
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
