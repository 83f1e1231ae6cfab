import { n, type Place, placeOf, type Root, type Snippet, walk } from "@shedu/doctree";
import type { Context, Plugin } from "@shedu/engine";
import { passages } from "@shedu/reading";
import "@shedu/standard";

/** Is shown each message of a page, and returns its translation, if it has one. */
export type OnMessage = (message: Snippet, page: string, context: Context) => Snippet | undefined;

const isInCatalog = (place: Place | undefined): boolean => place?.file?.endsWith(".po") === true;

/** The messages that are plain text, which no reader takes for a passage. */
function visitPlainText(tree: Root, reword: (text: string, place: Place | undefined) => string): void {
  const { frontMatter = {} } = tree;
  for (const key of ["title", "description"]) {
    const text = frontMatter[key];
    if (typeof text === "string") frontMatter[key] = reword(text, undefined);
  }
  walk(tree, (node) => {
    if (node.type === "image" && node.alt) node.alt = reword(node.alt, placeOf(node));
    if (node.type !== "toctree" || !node.toctree) return;
    const { toctree } = node;
    for (const line of toctree.lines) line.title &&= reword(line.title, line.place);
    if (!toctree.caption) return;
    toctree.caption = reword(toctree.caption, placeOf(node));
    node.children = [n.text(toctree.caption)];
  });
}

/** The hooks by which a plugin sees every message. It must come before the plugins that use a page's title. */
export const messageHooks = (onMessage: OnMessage): Required<Pick<Plugin, "hooks" | "read">> => ({
  hooks: [
    passages((passage, context) =>
      isInCatalog(passage.place) ? undefined : onMessage(passage, context.pageName, context),
    ),
  ],
  read: (tree, page) =>
    visitPlainText(tree, (text, place = { file: page.file, line: 1, column: 1 }) =>
      isInCatalog(place) ? text : (onMessage({ text, place }, page.name, page)?.text ?? text),
    ),
});
