import type { Root } from "@shedu/doctree";
import { definePlugin, type Parsing, type Plugin } from "@shedu/engine";
import { markupOfDialects } from "./dialects/index.js";
import type { MarkdownOptions } from "./options.js";
import { pageGrammars } from "./page-grammars.js";
import type { Read } from "./read.js";

export { autodocOptionsOf } from "./dialects/mkdocs/autodoc-options.js";
export { MKDOCS_EXTENSIONS } from "./dialects/mkdocs/options.js";
export { type MarkdownOptions, markdownOptions } from "./options.js";

/** Reads `.md` and `.markdown` files. */
export function markdown(options: MarkdownOptions = {}): Plugin {
  let loading: Promise<Read> | undefined;
  return definePlugin({
    name: "markdown",
    options,
    readers: {
      markdown: {
        suffixes: [".md", ".markdown"],
        async parse(text: string, context: Parsing): Promise<Root> {
          loading ??= import("./read.js").then(({ loadReader }) => loadReader(options));
          return (await loading)(text, context);
        },
      },
    },
    ...markupOfDialects(options),
    // By now every `read` hook has had its turn, and the standard markup has yet to give out ids.
    collect(tree, page) {
      for (const { dialect } of new Set(page.state(pageGrammars).values())) dialect.finishPage?.(tree, page);
    },
  });
}
