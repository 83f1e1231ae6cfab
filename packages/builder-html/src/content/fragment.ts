import type { Root } from "@shedu/doctree";
import { InputError, type Output } from "@shedu/engine";
import { absoluteLinks, relativeLinks } from "../links.js";
import { serialize } from "../serialize.js";
import { renderContent } from "./render-content.js";

export async function renderFragment(
  tree: Root,
  output: Output,
  { page, absolute = false }: { page: string; absolute?: boolean },
): Promise<string> {
  const site = absolute ? output.settings.url : undefined;
  if (absolute && site === undefined) {
    throw new InputError('Absolute links need the address of the site. Set "url" in the config.', {
      rule: "missing-url",
    });
  }
  const links = site === undefined ? relativeLinks(page) : absoluteLinks(page, site);
  const { nodes } = await renderContent(tree, { output, page, links, themed: false });
  return serialize(nodes);
}
