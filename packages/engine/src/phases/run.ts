import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { SiteFacts } from "../facts/fact-tables.js";
import type { Pool } from "../pool/pool.js";
import type { Task } from "../pool/tasks.js";
import type { Profiler } from "../profile.js";
import { observed } from "../steps/ambient.js";
import { Step, type StepRecord } from "../steps/step.js";
import type { World } from "../steps/world.js";
import type { Listing } from "./init.js";
import type { Ledger, Redone, Stale } from "./ledger.js";

/** How far a build has come. `wait` means that another build holds the output folder or the cache. */
export interface BuildProgress {
  phase: "wait" | "read" | "write";
  done: number;
  total: number;
}

/** One build while it runs, as the phases share it on the main thread. */
export interface Run extends Listing {
  world: World;
  pool: Pool;
  profiler: Profiler;
  reading: Ledger;
  writing: Ledger;
  /** Those that belong to no step. */
  diagnostics: Diagnostic[];
  onProgress(progress: BuildProgress): void;
}

/** Runs stale steps on the pool, and enters their records. */
export async function runOnPool(
  run: Run,
  ledger: Ledger,
  stale: Array<[Stale, Task]>,
  facts?: SiteFacts,
): Promise<void> {
  const tasks = stale.map(([{ memos, last }, task]) => ({ ...task, memos, last }));
  const phase = tasks[0]?.kind ?? "read";
  const records = await run.pool.run(
    tasks,
    (done) => run.onProgress({ phase, done, total: tasks.length }),
    facts,
  );
  for (const [index, [step, { name }]] of stale.entries())
    ledger.enter(step, run.profiler.take(records[index] as StepRecord, name));
}

/** Runs a step of the whole site on this thread, unless it is up to date. `perform` returns its result as JSON. */
export async function runHere(
  { world, reading, writing, profiler }: Run,
  phase: Redone["phase"],
  perform: (step: Step) => Promise<string | undefined>,
  plugin?: number,
): Promise<StepRecord | undefined> {
  const ledger = phase === "generate" || phase === "title" ? reading : writing;
  const stale = ledger.review(world, phase, plugin);
  if (stale) {
    const step = new Step(world, ledger.blobs, stale.memos);
    const record = await observed(world, async () => step.finish(await perform(step)));
    ledger.enter(stale, profiler.take(record));
  }
  return ledger.get(phase, plugin);
}
