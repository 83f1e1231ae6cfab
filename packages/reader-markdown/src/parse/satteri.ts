import type { Root } from "@shedu/doctree";
import type { Parser } from "../reading.js";

/** Gives nothing on a platform that satteri has no binary for. */
export async function loadSatteri(): Promise<Parser | undefined> {
  const satteri = await import("satteri").catch(() => undefined);
  const options = { features: { gfm: true, frontmatter: false } };
  return satteri && ((text) => satteri.markdownToMdast(text, options) as Root);
}
