import { hash } from "node:crypto";
import { posix } from "node:path";
import type { NodeOf } from "@shedu/doctree";
import { type Context, InputError, type Output } from "@shedu/engine";

const DATA_URL = /^data:image\/(png|jpe?g|gif|webp|avif|bmp|svg)(?:\+xml)?((?:;[^,]*)?),/i;

export const shortHash = (content: string | Uint8Array): string => hash("sha1", content).slice(0, 10);

/** `plot.png` becomes `plot-0a1b2c3d4e.png`, which a browser may keep for ever. */
export function hashedName(file: string, content: string | Uint8Array): string {
  const { name, ext } = posix.parse(file);
  return `${name}-${shortHash(content)}${ext}`;
}

/** The content of a local or embedded image. One on the web has none. */
export function imageBytes({ file, url }: NodeOf<"image">, output: Output): Uint8Array | undefined {
  if (file !== undefined) return output.readBytes(file);
  const [prefix, , parameters = ""] = DATA_URL.exec(url) ?? [];
  if (!prefix) return undefined;
  const data = Buffer.from(url.slice(prefix.length))
    .toString("latin1")
    .replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  return Buffer.from(data, /;base64$/i.test(parameters) ? "base64" : "latin1");
}

/** Puts a local or embedded image in the output, and returns its path. */
export function copyImage(image: NodeOf<"image">, output: Output): string | undefined {
  const bytes = imageBytes(image, output);
  if (!bytes) return undefined;
  const file = image.file ?? `image.${DATA_URL.exec(image.url)?.[1]?.toLowerCase()}`;
  const path = `_images/${hashedName(file, bytes)}`;
  output.write(path, bytes);
  return path;
}

/** The folder tells files of one name apart, and stays the same when a file is edited. */
export const downloadPath = ({ file, path }: NodeOf<"download">): string =>
  path ?? `_downloads/${shortHash(file)}/${posix.basename(file)}`;

/** Puts a download in the output, and returns its path. */
export function copyDownload(download: NodeOf<"download">, output: Output): string {
  const path = downloadPath(download);
  output.copy(download.file, path);
  return path;
}

/** Raw HTML is not checked, since it may well name what something else puts in the output. */
export function isReadable(file: string, context: Context): boolean {
  try {
    return Boolean(context.readBytes(file));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
