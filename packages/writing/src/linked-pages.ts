// docutils and GitHub give headings anchors of their own, which may be the very ones that later nodes wanted. Those
// nodes' anchors then move. That is rare, so each page is written as if none had, and again if it links to one that did.
import type { Root } from "@shedu/doctree";
import type { Output, PageOutput, SiteOutput } from "@shedu/engine";
import { simplify } from "./simplify.js";

export interface Destination {
  readonly output: Output;
  readonly page: string;
  /** The anchor of a node on another page, if it is not the usual one for that id. */
  movedAnchor(page: string, id: string): string | undefined;
}

interface Rendered<Content> {
  content: Content;
  moved: Array<[id: string, anchor: string]>;
}

/** Writes a simplified tree. `Content` must be JSON. */
export type Render<Content> = (tree: Root, destination: Destination) => Rendered<Content>;

export interface Draft<Content> extends Rendered<Content> {
  links: Array<[page: string, id: string]>;
}

export async function draftPage<Content>(
  tree: Root,
  output: PageOutput,
  render: Render<Content>,
): Promise<Draft<Content>> {
  const page = output.pageName;
  const links: Draft<Content>["links"] = [];
  const movedAnchor = (...link: [string, string]): undefined => void links.push(link);
  return { ...render(await simplify(tree, output, page), { output, page, movedAnchor }), links };
}

/** The content of every page, by name. */
export async function finishPages<Content>(
  output: SiteOutput<Draft<Content>>,
  render: Render<Content>,
): Promise<Map<string, Content>> {
  const drafts = output.pages().flatMap(({ name }) => {
    const draft = output.resultOf(name);
    return draft ? { ...draft, page: name } : [];
  });
  const moves = new Map(drafts.map(({ page, moved }) => [page, new Map(moved)]));
  const movedAnchor = (page: string, id: string): string | undefined => moves.get(page)?.get(id);

  const contents = new Map<string, Content>();
  for (const { page, content, links } of drafts) {
    const anchors = links.map((link) => movedAnchor(...link) ?? null);
    const redo = async (): Promise<Content> => {
      const tree = await output.treeOf(page);
      return tree
        ? render(await simplify(tree, output, page), { output, page, movedAnchor }).content
        : content;
    };
    contents.set(
      page,
      anchors.some(Boolean) ? await output.cache(["page", page, links, anchors], redo) : content,
    );
  }
  return contents;
}
