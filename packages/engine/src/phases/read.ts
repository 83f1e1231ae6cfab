import type { GeneratedPage, Plugin } from "../api/plugin.js";
import { FactTables, type SiteFacts } from "../facts/fact-tables.js";
import { hashValue } from "../files/hash.js";
import { byCodePoint } from "../files/order.js";
import type { Task } from "../pool/tasks.js";
import type { ReadTask } from "../read/read-page.js";
import { inputKey } from "../steps/inputs.js";
import { adopt } from "../steps/rewrite.js";
import { SiteContext } from "../steps/site-context.js";
import type { Step, StepRecord } from "../steps/step.js";
import { isOutputPath } from "../write/manifest.js";
import type { Stale } from "./ledger.js";
import { retitle } from "./retitle.js";
import { type Run, runHere, runOnPool } from "./run.js";

async function readPages(run: Run, sources: ReadonlyMap<string, ReadTask["source"]>): Promise<void> {
  const { world, reading } = run;
  const stale = [...sources].flatMap(([name, source]): Array<[Stale, Task]> => {
    const own = typeof source === "string" ? inputKey("file", source) : inputKey("draft", name);
    const whyChanged = ({ inputs }: StepRecord): string | undefined =>
      inputs.find(([key]) => /^(file|draft):/.test(key))?.[0] === own ? undefined : "it has another source";
    const step = reading.review(world, "read", name, whyChanged);
    return step ? [[step, { kind: "read", name, source }]] : [];
  });
  await runOnPool(run, reading, stale);
}

const factsOf = ({ reading, world }: Run, pages: Iterable<string>): FactTables =>
  new FactTables(
    [...pages].sort(byCodePoint).map((name) => [name, reading.pageRecord(name)?.facts ?? []]),
    world.blobs.read,
  );

async function generate(plugin: Plugin, step: Step): Promise<string> {
  const pages = new Map<string, GeneratedPage>();
  const site = new SiteContext(step, { plugin: plugin.name, place: undefined });
  await site.attempt('its "generate" hook', async () => {
    for (const page of (await plugin.generate?.(site)) ?? []) {
      const cause = pages.has(page.name)
        ? "it has done so already"
        : !isOutputPath(page.name) && "that is not a path inside the site";
      if (cause)
        site.error(`Plugin "${plugin.name}" cannot generate the page "${page.name}": ${cause}.`, {
          rule: "bad-page-name",
        });
      else
        pages.set(page.name, {
          ...page,
          children: adopt(page.children, undefined) as GeneratedPage["children"],
        });
    }
  });
  return JSON.stringify([...pages.values()]);
}

/** The read phase: the source pages, then the pages that each plugin generates. Returns the facts of all. */
export async function read(run: Run, sources: ReadonlyMap<string, string>): Promise<SiteFacts> {
  const { world, reading, writing } = run;
  await readPages(run, sources);

  const names = new Set(sources.keys());
  let facts = factsOf(run, names);
  if (await retitle(run, sources, facts)) facts = factsOf(run, names);
  // The bundled plugins come first in the list, and their indexes must cover the pages of the others.
  for (const [index, plugin] of [...world.registry.plugins.entries()].reverse()) {
    for (let round = 0; plugin.generate && round < (plugin.generateRounds ?? 1); round++) {
      reading.useFacts(world, facts);
      const subject = index + round * world.registry.plugins.length;
      const drafts = (await runHere(run, "generate", (step) => generate(plugin, step), subject))?.result;
      const pages = (drafts ? world.blobs.read.getJson<GeneratedPage[]>(drafts) : []).filter(
        ({ name }) => !names.has(name),
      );
      if (pages.length === 0) break;
      for (const page of pages) {
        names.add(page.name);
        world.drafts.set(page.name, hashValue(page));
      }
      await readPages(run, new Map(pages.map((page) => [page.name, page])));
      facts = factsOf(run, names);
    }
  }

  writing.useFacts(world, facts);
  for (const [name] of facts.site) {
    const tree = reading.pageRecord(name)?.result;
    if (tree) world.trees.set(name, tree);
  }
  return facts.site;
}
