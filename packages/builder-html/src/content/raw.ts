import type { NodeOf } from "@shedu/doctree";
import { copyDownload, decodeUrl, isAbsoluteUrl, isReadable, sourcePathOf } from "@shedu/writing";
import { rewriteHtml } from "../addresses.js";
import { pagePath } from "../links.js";
import { verbatim } from "../markup.js";
import { withNeededFiles } from "../site/needed-files.js";
import { staticSourceOf } from "../site/static-paths.js";
import { staticCopies } from "../site/user-files.js";
import { writeImage } from "./image.js";
import type { Handler, State } from "./state.js";

/** What these show needs no other file, so it can move to where the images are. */
const MEDIA = /^(audio|image|img|input|source|video)$/;
const MAY_NAME_PAGE = /^(a|area|iframe)$/;

/** Copies a file to its own path, so that the relative addresses within it hold. Returns where it is. */
function copyInPlace(file: string, { output }: State): string {
  if (file.startsWith("../")) return copyDownload({ type: "download", file, children: [] }, output);
  const taken = staticCopies(output);
  for (const path of withNeededFiles(file, output)) {
    const names = [path.replace(/\.html$/, ""), path.replace(/\/index\.html$/, "")];
    const isPage = names.some((name) => pagePath(output.settings, name) === path && output.page(name));
    if (!isPage && !taken.has(path)) output.copy(path, path);
  }
  return file;
}

/** The URL in the output of the page or file that a URL names among the sources, if it names one. */
function localUrl(url: string, tag: string, node: NodeOf<"raw">, state: State): string | undefined {
  const { output, links } = state;
  const file = sourcePathOf(url, node.position?.file ?? state.page);
  if (file === undefined) return undefined;
  const [, suffix = "", id] = /^[^?#]*([^#]*(?:#(.*))?)/s.exec(url) ?? [];
  const page = MAY_NAME_PAGE.test(tag) ? output.page(file.replace(/\.\w+$/, "")) : undefined;
  const isRenamed = output.settings.addresses !== "file" && file.endsWith(".html");
  if (page && (page.file === file || isRenamed)) return links.page(page.name, id && decodeUrl(id));
  // It may be a path in the output. A static file's is made relative, so that the site works from any folder.
  if (!isReadable(file, output))
    return url.startsWith("/") && staticSourceOf(file, output) ? links.file(file) + suffix : undefined;
  if (!MEDIA.test(tag)) return links.file(copyInPlace(file, state)) + suffix;
  return writeImage(file, output.readBytes(file), state) + (id === undefined ? "" : `#${id}`);
}

/** Raw HTML passes as it is, but for the addresses of source files, which would lead nowhere. */
export const raw: Handler<"raw"> = (node, state) => {
  if (node.format !== "html") return [];
  const address = (url: string, tag: string): string =>
    isAbsoluteUrl(url) ? url : (localUrl(url, tag, node, state) ?? state.links.url(url));
  return verbatim(rewriteHtml(node.value, { address, id: state.links.id }));
};
