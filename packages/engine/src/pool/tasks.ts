import { now } from "../clock.js";
import type { Lookup } from "../facts/fact-base.js";
import type { SiteFacts } from "../facts/fact-tables.js";
import type { Fingerprint } from "../files/fingerprints.js";
import { type ReadTask, readPage } from "../read/read-page.js";
import { observed } from "../steps/ambient.js";
import type { StepRecord } from "../steps/step.js";
import type { World } from "../steps/world.js";
import { type WriteTask, writePage } from "../write/write-page.js";

/** A step that any thread can run. */
export type Task = ReadTask | WriteTask;

/** Tasks for all threads to share. Each takes its next by adding one to `cursor`, so none waits to be served. */
export interface Round {
  id: number;
  tasks: Task[];
  cursor: Int32Array;
  /** Whether a thread may have several pages under way. */
  isBatched: boolean;
  /** The facts that the tasks see. */
  facts?: SiteFacts;
}

/** What a worker has done since its last report, and what it learnt that the main thread should keep. */
export interface Progress {
  round: number;
  records: Array<[index: number, record: StepRecord]>;
  sources: Fingerprint[];
  lookups: Array<[string, Lookup]>;
  staged: Array<[string, string]>;
}

const BREATH = 30;

/** The most pages that are written side by side, and about the most bytes of their stored trees. */
const BATCH = { pages: 16, bytes: 300_000 };

/**
 * The indexes of a thread's next tasks. Going through all of Shedu for one page leaves none of its code in the
 * processor's caches for the next, so small pages are written in batches, a stage at a time. Reading may start
 * programs, and is done page by page.
 */
function take({ tasks, cursor, isBatched }: Round): number[] {
  const indexes: number[] = [];
  for (let bytes = 0; bytes < BATCH.bytes && indexes.length < BATCH.pages; ) {
    const index = Atomics.add(cursor, 0, 1);
    const task = tasks[index];
    if (task) indexes.push(index);
    if (task?.kind !== "write" || !isBatched) break;
    bytes += task.tree[2];
  }
  return indexes;
}

/** Like `Promise.all`, but nothing is still running when it fails. */
export async function settleAll(promises: Array<Promise<unknown>>): Promise<void> {
  for (const one of await Promise.allSettled(promises)) if (one.status === "rejected") throw one.reason;
}

/**
 * Runs a round's tasks until none is left. Steps seldom wait for anything, so every few milliseconds it calls
 * `breathe` and lets the event loop turn.
 */
export async function work(
  round: Round,
  world: World,
  done: (index: number, record: StepRecord) => void,
  breathe?: () => void,
): Promise<void> {
  const run = async (index: number): Promise<void> => {
    const task = round.tasks[index] as Task;
    done(
      index,
      await observed(world, () => (task.kind === "read" ? readPage(task, world) : writePage(task, world))),
    );
  };
  let lastBreath = now();
  for (let batch = take(round); batch.length > 0; batch = take(round)) {
    await settleAll(batch.map(run));
    if (now() - lastBreath > BREATH) {
      world.flush();
      breathe?.();
      await new Promise(setImmediate);
      lastBreath = now();
    }
  }
  world.flush();
}
