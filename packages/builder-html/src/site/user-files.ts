import { posix } from "node:path";
import { type Context, didYouMean, InputError, type Output } from "@shedu/engine";
import { isAbsoluteUrl, shortHash } from "@shedu/writing";
import type { Links } from "../links.js";
import type { HtmlOptions } from "../options.js";
import { optionsOf } from "../site-options.js";
import { withNeededFiles } from "./needed-files.js";
import { fromRoot, outputPathOf } from "./static-paths.js";

/** The URL of a file that the options name, or nothing if it is missing. It changes when the file does. */
export function userFileUrl(file: string, links: Links, context: Context): string | undefined {
  if (isAbsoluteUrl(file)) return file;
  try {
    return `${links.file(outputPathOf(file))}?v=${shortHash(context.readBytes(fromRoot(file)))}`;
  } catch (error) {
    // `copyUserFiles` reports it, once for the whole site.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function namedFiles({ logo, favicon, styles, scripts }: HtmlOptions): Array<[option: string, file: string]> {
  const named = { logo: typeof logo === "object" ? Object.values(logo) : logo, favicon, styles, scripts };
  return Object.entries(named).flatMap(([option, files = []]) =>
    [files].flat().flatMap((file): Array<[string, string]> => (isAbsoluteUrl(file) ? [] : [[option, file]])),
  );
}

type OnMissing = (option: string, path: string) => void;

/** For each path in the output, the static file to copy there. */
export function staticCopies(context: Context, missing?: OnMissing): Map<string, string> {
  const options = optionsOf(context);
  const copies = new Map<string, string>();
  for (const entry of options.static ?? ["_static"]) {
    const { from, to } = typeof entry === "string" ? { from: entry, to: outputPathOf(entry) } : entry;
    const source = fromRoot(from);
    if (context.exists(source)) {
      copies.set(posix.join(".", to, /(^\.?|\/)$/.test(to) ? posix.basename(source) : ""), source);
      continue;
    }
    const files = context.list(source);
    if (files.length === 0 && options.static) missing?.("static", from);
    for (const file of files) copies.set(posix.join(".", to, posix.relative(`/${source}`, `/${file}`)), file);
  }
  return copies;
}

/** Those, the files that the other options name, and the images and fonts of the style sheets among them. */
function plannedCopies(output: Output): Map<string, string> {
  const missing: OnMissing = (option, path) =>
    output.warn(`html.${option} names "${path}", but there is no such file in the source folder.`, {
      rule: "missing-file",
    });
  const copies = staticCopies(output, missing);
  for (const [option, file] of namedFiles(optionsOf(output))) {
    if (!output.exists(fromRoot(file))) {
      missing(option, file);
      continue;
    }
    copies.set(outputPathOf(file), fromRoot(file));
    for (const needed of option === "styles" ? withNeededFiles(fromRoot(file), output) : [])
      if (!copies.has(outputPathOf(needed))) copies.set(outputPathOf(needed), needed);
  }
  return copies;
}

function checkHeaderLinks(output: Output): void {
  for (const link of optionsOf(output).links ?? []) {
    if (!("page" in link) || output.page(link.page)) continue;
    const nearest = didYouMean(
      link.page,
      output.pages().map(({ name }) => name),
    );
    output.warn(`html.links names the page "${link.page}", which does not exist.${nearest}`, {
      rule: "broken-link",
    });
  }
}

/** Copies the static files, and those that the options name. Returns their paths in the output. */
export async function copyUserFiles(output: Output): Promise<Set<string>> {
  checkHeaderLinks(output);
  const copies = plannedCopies(output);
  for (const [path, file] of copies) await output.cache(["copy", file, path], () => output.copy(file, path));
  return new Set(copies.keys());
}
