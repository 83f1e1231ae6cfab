import { posix } from "node:path";
import { definePlugin, type Plugin } from "@shedu/engine";
import { keepComments, passages } from "@shedu/reading";
import { addTitleHeading, including, navOf } from "@shedu/standard";
import { keeping } from "./keep.js";
import { writePage } from "./write/page.js";
import type { Converted, Site } from "./write/state.js";

export type { Converted };

export interface ConvertOptions {
  /** The dialect of the Markdown pages that name none. */
  dialect: string;
  /** Suffixes that the config gives to readers. */
  suffixes: Readonly<Record<string, string>>;
  /** The reStructuredText that the config puts around every page. */
  prolog: string;
  /** Whether a file, from the source folder, is a page. */
  isPage(file: string): boolean;
  /** Is given each page, and each file that one includes. A file that is not given stays as it is. */
  onConverted(file: Converted): void;
}

/** All that is needed to read pages, and nothing that would change them. */
function forReading(plugin: Plugin): Plugin {
  const { name, directives, roles, readers, read, collect, queries, nodes, translations } = plugin;
  const hooks = plugin.hooks?.filter(({ hook }) => hook !== including.id && hook !== passages.id);
  if (!readers) return { name, directives, roles, queries, nodes, translations, hooks };
  const kept = Object.entries(readers).map(([syntax, reader]) => [syntax, keeping(syntax, reader)]);
  return { name, directives, roles, readers: Object.fromEntries(kept), read, collect };
}

/** Turns a site's plugins into those that convert it. The builder to use is `convert`, which writes nothing. */
export function converting(plugins: readonly Plugin[], options: ConvertOptions): Plugin[] {
  const readers = plugins.flatMap(({ readers = {} }) => Object.entries(readers));
  const syntaxes = new Map([
    ...readers.flatMap(([syntax, { suffixes }]) => suffixes.map((suffix) => [suffix, syntax] as const)),
    ...Object.entries(options.suffixes),
  ]);
  const site: Site = { ...options, syntaxOf: (file) => syntaxes.get(posix.extname(file).toLowerCase()) };
  return [
    ...plugins.map(forReading),
    definePlugin({
      name: "convert",
      hooks: [keepComments(true)],
      builders: { convert: {} },
      // A page of Shedu's has a title of its own, where one of some dialects takes it from the navigation.
      read(tree, page) {
        const { frontMatter, fallbackTitle, children } = tree;
        const { length } = children;
        if (fallbackTitle === undefined || frontMatter?.title !== undefined) return;
        addTitleHeading(tree, page.name, navOf(page));
        if (children.length > length) tree.frontMatter = frontMatter;
      },
      collect(tree, page) {
        writePage(tree, page, site);
        tree.children = [];
      },
    }),
  ];
}
