import { posix } from "node:path";
import type { Node } from "@shedu/doctree";
import { type Context, type Hook, hook, InputError, type Resolving } from "@shedu/engine";

/** A name such as `Q: why.txt` is a file's. */
export const isWebAddress = (url: string): boolean => /^([a-z][a-z\d+.-]*:(?! )|\/\/)/i.test(url);

export function decodeUrl(text: string): string {
  try {
    return decodeURIComponent(text).normalize();
  } catch {
    return text;
  }
}

/**
 * What a path in a link or image may mean, from the source folder: first from the file where it was typed, as on
 * GitHub, and then from the page that includes that file, as in Sphinx.
 */
export function meaningsOf(path: string, node: Node, site: Resolving): string[] {
  const fromPage = path.startsWith("/") ? [] : [posix.join(posix.dirname(site.origin(node)), path)];
  return [...new Set([site.resolvePath(path), ...fromPage])];
}

/** A builder that copies files as they are says here which file it puts at a path of the output. */
export const staticFiles: Hook<(path: string, context: Context) => string | undefined> =
  hook("shedu/static-files");

export const staticSourceOf = (path: string, context: Context): string | undefined =>
  context.connected(staticFiles).flatMap(({ value: sourceOf }) => sourceOf(path, context) ?? [])[0];

/** Reads a file that is to be copied into the site. If it cannot be read, that is a warning and not an error. */
export function readAsset(file: string, rule: string, site: Resolving): Uint8Array | undefined {
  try {
    return site.readBytes(file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    site.warn(error.message, { rule });
    return undefined;
  }
}
