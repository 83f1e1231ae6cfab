import { relative, sep } from "node:path";
import { type BaseNode, type Block, n } from "@shedu/doctree";
import { type Collection, collection, type NodeHandlers, type Page } from "@shedu/engine";
import { projectRoot } from "@shedu/python";
import type { Entry } from "../entry.js";
import type { Settings } from "../options.js";

/** A link from a signature to a page of source, which only a web site has. */
interface SourceLink extends BaseNode {
  type: "pythonSource";
  module: string;
  path: string;
}

declare module "@shedu/doctree" {
  interface InlineNodes {
    pythonSource: SourceLink;
  }
}

/** The definitions that pages describe, by module, each with the id of its description. */
export const describedSources: Collection<{ module: string; path: string; id?: string }> = collection(
  "shedu/python-sources",
  {
    key: ({ module }) => module,
  },
);

export const sourcePage = (module: string): string => `_modules/${module.replaceAll(".", "/")}`;
export const hasSourcePages = (builder: { name: string }): boolean => /^(dir)?html$/.test(builder.name);

export const sourceLinkHandlers: NodeHandlers<SourceLink> = {
  resolve: ({ module, path }, site) =>
    hasSourcePages(site.builder) && site.page(sourcePage(module))
      ? [
          n.text(" "),
          {
            ...n.xref({ page: sourcePage(module), id: path }, site.translate("source")),
            classes: ["source-link"],
          },
        ]
      : [],
};

export function linkToSource(
  [description]: Block[],
  { source }: Entry,
  { sourceUrl, sourcePages }: Settings,
  page: Page,
): void {
  const signature = description?.type === "objectDescription" ? description.children[0] : undefined;
  if (!source || signature?.type !== "signature") return;
  const { module, path, file = "", line, endLine } = source;
  if (sourcePages) page.collect(describedSources, { module, path, id: signature.id });
  const fromRoot =
    sourceUrl && relative(page.absolutePath(projectRoot(page)), page.absolutePath(file)).replaceAll(sep, "/");
  if (sourceUrl && fromRoot && !fromRoot.startsWith("..")) {
    const values: Record<string, unknown> = { path: encodeURI(fromRoot), line, endLine };
    const url = sourceUrl.replace(/\{(path|line|endLine)\}/g, (_, name: string) => String(values[name]));
    signature.children.push(n.text(" "), n.link({ url, classes: ["source-link"] }, page.translate("source")));
  } else if (sourcePages) signature.children.push({ type: "pythonSource", module, path });
}
