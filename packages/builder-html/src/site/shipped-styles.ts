import { posix } from "node:path";
import type { Context, Output } from "@shedu/engine";
import { isAbsoluteUrl, shortHash } from "@shedu/writing";
import { rewriteCss } from "../addresses.js";

/** A file that a plugin's style sheet refers to. */
interface Reference {
  /** As the sheet has it. */
  url: string;
  file: URL;
  /** Its name in the folder of the sheets, or nothing if there is no such file. */
  name: string | undefined;
}

/**
 * A style sheet that a plugin ships, with its relative addresses changed to the names that those files get beside
 * it. A name depends on the plugin's own sheet, `root`, and on the way from there, so a page need not read the file.
 */
export function relocated(
  sheet: URL,
  root: URL,
  context: Context,
): { text: string; references: Reference[] } {
  const references: Reference[] = [];
  const seed = context.readText(root);
  const text = rewriteCss(context.readText(sheet), (url) => {
    if (isAbsoluteUrl(url) || /^[/#?]/.test(url)) return url;
    const file = new URL(url.replace(/[?#].*/s, ""), sheet);
    const path = posix.relative(root.pathname, file.pathname);
    const { name: stem, ext } = posix.parse(path.replace(/[^\w./-]+/g, "-"));
    const name = context.exists(file) ? `${stem}-${shortHash(seed + path)}${ext}` : undefined;
    references.push({ url, file, name });
    return name ? name + (/[?#].*/s.exec(url)?.[0] ?? "") : url;
  });
  return { text, references };
}

/** Copies the images, fonts and other sheets that a plugin's style sheet needs. */
export function writeNeededFiles(root: URL, output: Output): void {
  const written = new Set<string>();
  const follow = (sheet: URL): string => {
    const { text, references } = relocated(sheet, root, output);
    for (const { url, file, name } of references) {
      // An address that leaves the folder of the sheets may mean a file in the output, such as a static one.
      if (!name && !url.startsWith("../")) {
        const message = `A plugin's style sheet, ${posix.basename(sheet.pathname)}, names "${url}", but there is no such file.`;
        output.warn(message, { rule: "missing-file" });
      }
      if (!name || written.has(name)) continue;
      written.add(name);
      if (name.endsWith(".css")) output.write(`_shedu/${name}`, follow(file));
      else output.copy(file, `_shedu/${name}`);
    }
    return text;
  };
  follow(root);
}
