import type { SiteOutput } from "@shedu/engine";
import { checkOpenGraph } from "./open-graph.js";
import { shardsOf, writeShard } from "./search/shards.js";
import { writeAssets } from "./site/assets.js";
import { type Extra, writeExtra } from "./site/extras.js";
import { writeInventory } from "./site/inventory.js";
import { writeStandardFiles } from "./site/standard-files.js";
import { copyUserFiles } from "./site/user-files.js";
import { hasSearch, optionsOf } from "./site-options.js";
import type { PageResult } from "./write-page.js";

/** Pages' results are read only within a shard's cached work, so that one edit redoes one shard. */
export async function writeSite(output: SiteOutput<PageResult>): Promise<void> {
  const shards = shardsOf(output.pages().map(({ name }) => name));
  const extras = new Set<Extra>();
  for (const [index, pages] of shards.entries()) {
    const needed = await output.cache(["shard", index, shards.length, pages], () => {
      const results = pages.flatMap((page) => output.resultOf(page) ?? []);
      const searchable = results.flatMap(({ search }) => search ?? []);
      if (hasSearch(output)) writeShard(output, index, shards.length, searchable);
      return [...new Set(results.flatMap((result) => result.extras))];
    });
    for (const extra of needed) extras.add(extra);
  }
  for (const extra of extras) await output.cache(["extra", extra], () => writeExtra(extra, output));
  if (optionsOf(output).openGraph) checkOpenGraph(output);
  await output.cache("inventory", () => writeInventory(output));
  await output.cache("assets", () => writeAssets(output, optionsOf(output)));
  await writeStandardFiles(output, await copyUserFiles(output));
}
