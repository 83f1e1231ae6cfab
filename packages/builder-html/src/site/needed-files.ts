import type { Context } from "@shedu/engine";
import { isReadable, sourcePathOf } from "@shedu/writing";
import { rewriteCss, rewriteHtml } from "../addresses.js";

function addressesIn(file: string, context: Context): string[] {
  const found: string[] = [];
  const address = (url: string): string => {
    found.push(url);
    return url;
  };
  if (/\.css$/i.test(file)) rewriteCss(context.readText(file), address);
  else if (/\.(x?html?|svg)$/i.test(file)) rewriteHtml(context.readText(file), { address });
  return found;
}

/** A web page, drawing or style sheet, and the files of the source folder that it refers to, at any remove. */
export function withNeededFiles(file: string, context: Context): Set<string> {
  const files = new Set([file]);
  for (const holder of files) {
    for (const url of addressesIn(holder, context)) {
      const needed = sourcePathOf(url, holder);
      if (needed !== undefined && !needed.startsWith("../") && isReadable(needed, context)) files.add(needed);
    }
  }
  return files;
}
