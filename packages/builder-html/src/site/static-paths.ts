import { posix } from "node:path";
import type { Context } from "@shedu/engine";
import { optionsOf } from "../site-options.js";

export const fromRoot = (path: string): string => posix.join(".", path).replace(/\/$/, "");

/** A file keeps its path, so that relative URLs in a style sheet hold. One above the source folder loses its `../`. */
export const outputPathOf = (path: string): string => fromRoot(path).replace(/^(\.\.(\/|$))+/, "");

/** The static file that is copied to a path of the output. It lists no folder, so a page depends on one file only. */
export function staticSourceOf(path: string, context: Context): string | undefined {
  const candidates = (optionsOf(context).static ?? []).flatMap((entry) => {
    const { from, to } = typeof entry === "string" ? { from: entry, to: outputPathOf(entry) } : entry;
    const source = fromRoot(from);
    const within = posix.relative(`/${fromRoot(to)}`, `/${path}`);
    if (path.startsWith("../") || within.split("/")[0] === "..") return [];
    if (!context.exists(source)) return posix.join(source, within);
    return within === (/(^\.?|\/)$/.test(to) ? posix.basename(source) : "") ? source : [];
  });
  return candidates.findLast((file) => context.exists(file));
}
