import type { GeneratedPage } from "../api/plugin.js";
import type { SiteFacts } from "../facts/fact-base.js";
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

const factsOf = ({ reading }: Run, pages: Iterable<string>): SiteFacts =>
  [...pages].sort(byCodePoint).map((name) => [name, reading.get("read", name)?.facts ?? []]);

async function generate(step: Step): Promise<string> {
  const pages = new Map<string, GeneratedPage & { plugin: string }>();
  for (const plugin of step.world.registry.plugins) {
    if (!plugin.generate) continue;
    const site = new SiteContext(step, { plugin: plugin.name, place: undefined });
    await site.attempt('its "generate" hook', async () => {
      for (const page of (await plugin.generate?.(site)) ?? []) {
        const refuse = (cause: string): void =>
          site.error(`Plugin "${plugin.name}" cannot generate the page "${page.name}": ${cause}.`, {
            rule: "bad-page-name",
          });
        const other = pages.get(page.name)?.plugin;
        if (!isOutputPath(page.name)) refuse("that is not a path inside the site");
        else if (other === plugin.name) refuse("it has done so already");
        else
          pages.set(page.name, {
            ...page,
            children: adopt(page.children, undefined) as GeneratedPage["children"],
            plugin: plugin.name,
          });
      }
    });
  }
  return JSON.stringify([...pages.values()]);
}

/** The read phase: the source pages, then the pages that plugins generate from their facts. Returns the facts of all. */
export async function read(run: Run, sources: ReadonlyMap<string, string>): Promise<SiteFacts> {
  const { world, reading, writing } = run;
  await readPages(run, sources);

  reading.useFacts(world, factsOf(run, sources.keys()));
  const drafts = (await runHere(run, "generate", generate))?.result;
  const generated = new Map(
    (drafts ? world.blobs.read.getJson<GeneratedPage[]>(drafts) : []).flatMap((page) =>
      sources.has(page.name) ? [] : [[page.name, page] as const],
    ),
  );
  for (const [name, page] of generated) world.drafts.set(name, hashValue(page));
  await readPages(run, generated);

  const facts = factsOf(run, [...sources.keys(), ...generated.keys()]);
  writing.useFacts(world, facts);
  for (const [name] of facts) {
    const tree = reading.get("read", name)?.result;
    if (tree) world.trees.set(name, tree);
  }
  return facts;
}
