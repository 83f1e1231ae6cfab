import type { Root } from "@shedu/doctree";
import { definePlugin, type Parsing, type Plugin } from "@shedu/engine";
import type { PluggableList } from "unified";
import type { Read } from "./read.js";

/** The `markdown` section of the config. */
export interface MarkdownOptions {
  /**
   * Both parsers give the same doctree. `satteri`, the default, is native and much faster. It gives way to
   * `remark` when a remark plugin adds syntax, and on a platform that it has no binary for.
   */
  parser?: "satteri" | "remark";
  /** `"double"` reads maths only between `$$`, and `false` reads none: every dollar and `\begin` is text. */
  math?: boolean | "double";
  /** Run on each text's mdast, before its directives and roles are. */
  remarkPlugins?: PluggableList;
}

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
  });
}
