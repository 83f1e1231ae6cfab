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
  if (absolute && output.settings.url === undefined) {
    throw new InputError('Absolute links need the address of the site. Set "url" in the config.', {
      rule: "missing-url",
    });
  }
  const links = (absolute ? absoluteLinks : relativeLinks)(output.settings, page);
  const { nodes } = await renderContent(tree, { output, page, links, themed: false });
  return serialize(nodes);
}
