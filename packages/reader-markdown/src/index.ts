import { definePlugin, type Plugin, type Reader } from "@shedu/engine";
import { DIALECT_NAMES, type DialectName, markupOfDialects } from "./dialects/index.js";
import type { MarkdownOptions } from "./options.js";
import { pageGrammars } from "./page-grammars.js";
import type { Read } from "./read.js";

export { autodocOptionsOf } from "./dialects/mkdocs/autodoc-options.js";
export { MKDOCS_EXTENSIONS } from "./dialects/mkdocs/options.js";
export { type MarkdownOptions, markdownOptions } from "./options.js";

/** Reads `.md` and `.markdown` files, and in the `mdx` dialect `.mdx` files. */
export function markdown(options: MarkdownOptions = {}): Plugin {
  let loading: Promise<Read> | undefined;
  const reader = (suffixes: string[], dialect?: DialectName): Reader => ({
    suffixes,
    async parse(text, context) {
      loading ??= import("./read.js").then(({ loadReader }) => loadReader(options));
      return (await loading)(text, context, dialect);
    },
  });
  return definePlugin({
    name: "markdown",
    options,
    readers: {
      markdown: reader([".md", ".markdown", ...(options.dialect === "mdx" ? [".mdx"] : [])]),
      // For an include's `syntax`.
      ...Object.fromEntries(DIALECT_NAMES.map((dialect) => [dialect, reader([], dialect)])),
    },
    ...markupOfDialects(options),
    // By now every `read` hook has had its turn, and the standard markup has yet to give out ids.
    collect(tree, page) {
      for (const { dialect } of new Set(page.state(pageGrammars).values())) dialect.finishPage?.(tree, page);
    },
  });
}
