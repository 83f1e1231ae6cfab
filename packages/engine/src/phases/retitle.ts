import { n, placeOf, type Root, textOf } from "@shedu/doctree";
import type { FactTables } from "../facts/fact-tables.js";
import { hashValue } from "../files/hash.js";
import type { Task } from "../pool/tasks.js";
import { lateTitles } from "../read/late-titles.js";
import { ResolveContext } from "../resolve/resolve-context.js";
import { resolveTree } from "../resolve/resolve-tree.js";
import { inputKey } from "../steps/inputs.js";
import { SiteContext } from "../steps/site-context.js";
import type { Step } from "../steps/step.js";
import type { Stale } from "./ledger.js";
import { type Run, runHere, runOnPool } from "./run.js";

/** What each page's late titles show. Faults are left for the resolve phase to report, which sees more facts. */
async function resolveTitles(step: Step): Promise<string> {
  const { value: builder, info } = await step.world.registry.builder();
  const shown = new Map<string, string[]>();
  step.recordInput(inputKey("builder"));
  for (const { page, value } of new SiteContext(step, { plugin: "shedu", place: undefined }).all(
    lateTitles,
  )) {
    const tree: Root = { type: "root", children: [n.paragraph(structuredClone(value))] };
    const place = placeOf(value);
    const target = { pageName: page, file: place?.file, builder: info };
    await resolveTree(
      tree,
      new ResolveContext(step, target, { plugin: "shedu", place }),
      builder,
      "placeholders",
    );
    shown.set(page, [...(shown.get(page) ?? []), textOf(tree)]);
  }
  step.forgetDiagnostics();
  return JSON.stringify([...shown]);
}

/** Reads again the pages whose titles hold a role that needs the facts. Returns whether there were any. */
export async function retitle(
  run: Run,
  sources: ReadonlyMap<string, string>,
  facts: FactTables,
): Promise<boolean> {
  const { world, reading } = run;
  reading.useFacts(world, facts);
  if (facts.get(lateTitles.name).stored.size === 0) return false;
  const result = (await runHere(run, "title", resolveTitles))?.result;
  const titles = result ? world.blobs.read.getJson<Array<[string, string[]]>>(result) : [];
  const stale = titles.flatMap(([name, shown]): Array<[Stale, Task]> => {
    const [source = "", first] = [sources.get(name), reading.get("read", name)];
    world.drafts.set(name, hashValue(shown));
    const step = reading.review(world, "title", name, ({ inputs }) =>
      inputs.some(([key]) => key === inputKey("file", source)) ? undefined : "it has another source",
    );
    // The first reading has run the page's examples.
    return step
      ? [
          [
            { ...step, memos: first?.memos },
            { kind: "read", name, source, shown },
          ],
        ]
      : [];
  });
  await runOnPool(run, reading, stale);
  return true;
}
