import type { Output } from "@shedu/engine";
import { sidebarBranches } from "@shedu/standard";
import { payloadScript } from "@shedu/writing";
import { sidebarList } from "../layout/sidebar-list.js";
import { contentsOf, createTitleWriter } from "../layout/titles.js";
import { linksFrom } from "../links.js";

/** Writes each closed branch of the sidebar as a file, so that pages stay small however large the site is. */
export async function writeBranches(output: Output): Promise<void> {
  const branches = output.ask(sidebarBranches);
  const titleOf = await createTitleWriter(contentsOf([...branches.values()].flat()), output);
  const listing = { links: linksFrom(output.settings, "index.html"), titleOf, isExpandable: true };
  for (const [branch, items] of branches)
    output.write(`_shedu/branches/${branch}.js`, payloadScript(sidebarList(items, listing)));
}
