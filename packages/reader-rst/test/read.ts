import { buildSite, type TestOptions } from "shedu/testing";
import { outlineOf, written } from "./outline.js";

/** Builds one page, and gives its outline on one line. */
export async function read(text: string, files: Record<string, string> = {}, options: TestOptions = {}) {
  const site = await buildSite(
    { "index.rst": text, ...files },
    { builder: "doctree", ...options, rst: { smartQuotes: false, ...options.rst } },
  );
  const tree = site.tree();
  return { site, tree, messages: site.messages, outline: written(outlineOf(tree)) };
}
