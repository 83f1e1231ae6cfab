import type { Root } from "@shedu/doctree";
import { checkOptions, definePlugin, type Page, type Plugin } from "@shedu/engine";
import { applyTypography } from "./finish/typography.js";
import { type RstReaderOptions, rstReaderOptions } from "./options.js";
import { pageRecord } from "./page-record.js";

export { type RstReaderOptions, rstReaderOptions };

/** Reads `.rst` files. */
export function rst(given: RstReaderOptions = {}): Plugin {
  const options = checkOptions("rst", rstReaderOptions, given);
  let loading: Promise<typeof import("./read.js")> | undefined;
  const load = (): NonNullable<typeof loading> => (loading ??= import("./read.js"));
  const finish = async (tree: Root, page: Page): Promise<void> => {
    const record = page.state(pageRecord);
    if (record.entries.length > 0) await (await load()).finishPage(tree, page);
    applyTypography(tree, record);
  };
  return definePlugin({
    name: "rst",
    options,
    readers: {
      rst: {
        suffixes: [".rst"],
        parse: async (text, context) => (await load()).read(text, context, options),
      },
    },
    read: finish,
    // For what the `read` hooks of later plugins have parsed.
    collect: finish,
  });
}
