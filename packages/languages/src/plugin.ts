import { definePlugin, type Plugin } from "@shedu/engine";
import { lookUp } from "./catalogs/look-up.js";
import { collectGaps, count, notice } from "./coverage.js";
import { messageHooks } from "./messages.js";
import type { GettextOptions } from "./options.js";
import { translations } from "./translations.js";
import { website } from "./website.js";

/** One of the languages that a site is published in. */
export interface Language {
  tag: string;
  /** Its name in the switcher. Defaults to what it calls itself. */
  label?: string;
  /** The folder of the pages that are written in it. */
  folder: string;
}

export interface Edition {
  /** The one that is being built. */
  own: Language;
  /** The one that the pages are written in. */
  original: Language;
  /** Those that are published together: the original at the root, and the others in folders named by their tags. */
  published: Language[];
}

/** Builds a site in one of its languages. */
export function languages(edition: Edition, gettext: GettextOptions = {}): Plugin {
  const { own, original, published } = edition;
  const { hooks, read } = messageHooks(({ text }, page, context) => {
    const translation = lookUp(text, page, gettext, context);
    count(text, translation !== undefined, context);
    return translation;
  });
  return definePlugin({
    name: "languages",
    options: { own: own.tag, original: original.tag, published: published.map(({ tag }) => tag) },
    translations,
    hooks: [
      ...hooks,
      ...(own === original ? [] : [notice]),
      ...(published.length > 1 ? [website(edition)] : []),
    ],
    read,
    collect(tree, page) {
      if (own !== original && !page.file?.startsWith(`${own.folder}/`)) collectGaps(tree, page, original.tag);
    },
  });
}
