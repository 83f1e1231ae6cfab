import type { Node, NodeOf } from "@shedu/doctree";
import { type Hook, hook, type Output, type PageInfo } from "@shedu/engine";
import type { PageNavigation } from "@shedu/standard";
import type { Html } from "./markup.js";

export const layoutParts = [
  "banner",
  "header",
  "brand",
  "controls",
  "sidebar",
  "breadcrumbs",
  "contents",
  "content",
  "lastUpdated",
  "editLink",
  "pagination",
  "footer",
] as const;

/** The name of a part of the page. */
export type LayoutPart = (typeof layoutParts)[number];

/** Each function gets what would stand in its part without it, and returns what is to stand there. */
export type Layout = { [Part in LayoutPart]?: (page: HtmlPage, original: Html) => Html | Promise<Html> };

interface Linking {
  /** Read files and facts through this, so that the page is redone when they change. */
  readonly output: Output;
  /** The URL, from here, of a page or of the node with that id on it. */
  pageUrl(page: string, id?: string): string;
  /** The URL, from here, of a path in the output folder. */
  fileUrl(path: string): string;
}

/** A page that is being laid out. */
export interface HtmlPage extends Omit<PageInfo, "title">, Linking {
  /** For the browser's tab and for link previews. */
  title: string;
  description: string | undefined;
  /** What is added to `<head>`. */
  readonly head: Html[];
  readonly bodyClasses: string[];
  readonly navigation: PageNavigation;
}

/** What the handler of a node can use. */
export interface NodeRenderer extends Linking {
  /** Turns nodes, such as the children of the one at hand, into HTML. */
  render(nodes: Node | readonly Node[]): Html;
}

/** Makes the HTML of a node. */
export type NodeWriter<Written> = (node: Written, renderer: NodeRenderer) => Html | Promise<Html>;

/** What a plugin adds to the HTML builder. */
export interface HtmlExtension {
  /** CSS for every page: as text, or as the `file:` URL of a file that the plugin ships. */
  styles?: ReadonlyArray<string | URL>;
  /** Scripts for every page, likewise. They run once the page is parsed. */
  scripts?: ReadonlyArray<string | URL>;
  /** How nodes of the plugin's own types are written. The builder adds a node's `id` and classes. */
  nodes?: { [Type in Node["type"]]?: NodeWriter<NodeOf<Type>> };
  /** Replaces or wraps parts of the page. Plugins apply in order, then the config's `layout`. */
  layout?: Layout;
  /** Runs before a page is laid out, and may change it. */
  page?(page: HtmlPage): void | Promise<void>;
}

/**
 * Extends the HTML builder from a plugin.
 *
 * @example
 * definePlugin({
 *   name: "draft",
 *   hooks: [extendHtml({ layout: { banner: (page) => markup`<p>${page.title} is a draft.</p>` } })],
 * });
 */
export const extendHtml: Hook<HtmlExtension> = hook("shedu/extend-html");
