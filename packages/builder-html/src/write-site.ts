import type { SiteOutput } from "@shedu/engine";
import { sizeOf, writeIndex } from "@shedu/search";
import { checkOpenGraph } from "./open-graph.js";
import { writeRedirects } from "./redirects/write-redirects.js";
import { searchIndexOf } from "./search/index-page.js";
import { writeAssets } from "./site/assets.js";
import { writeBranches } from "./site/branches.js";
import { type Extra, writeExtra } from "./site/extras.js";
import { writeInventory } from "./site/inventory.js";
import { shardsOf } from "./site/shards.js";
import { writeStandardFiles } from "./site/standard-files.js";
import { copyUserFiles } from "./site/user-files.js";
import { hasSearch, isExpandable, optionsOf } from "./site-options.js";
import type { PageResult } from "./write-page.js";

/** Pages' results are read only within a shard's cached work, so that one edit redoes one shard. */
export async function writeSite(output: SiteOutput<PageResult>): Promise<void> {
  const shards = shardsOf(output.pages().map(({ name }) => name));
  const extras = new Set<Extra>();
  let size = 0;
  for (const pages of shards) {
    const shard = await output.cache(["shard", pages], () => {
      const results = pages.flatMap((page) => output.resultOf(page) ?? []);
      return {
        extras: [...new Set(results.flatMap((result) => result.extras))],
        size: results.reduce((sum, { search }) => sum + (search ? sizeOf(search) : 0), 0),
      };
    });
    for (const extra of shard.extras) extras.add(extra);
    size += shard.size;
  }
  if (hasSearch(output)) {
    const index = searchIndexOf(output);
    const pageOf = (name: string) => output.resultOf(name)?.search;
    await output.postpone(index.folder, () => writeIndex({ shards, size, pageOf }, index, output));
  }
  for (const extra of extras) await output.cache(["extra", extra], () => writeExtra(extra, output));
  if (optionsOf(output).openGraph) checkOpenGraph(output);
  await output.cache("inventory", () => writeInventory(output));
  await output.cache("assets", () => writeAssets(output, optionsOf(output)));
  if (isExpandable(output)) await output.cache("branches", () => writeBranches(output));
  const copied = await copyUserFiles(output);
  const redirects = await output.cache(["redirects", [...copied]], () => writeRedirects(output, copied));
  await writeStandardFiles(output, new Set([...copied, ...redirects]));
}
