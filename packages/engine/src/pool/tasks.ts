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

/**
 * Runs a round's tasks until none is left. Steps seldom wait for anything, so every few milliseconds it calls
 * `breathe` and lets the event loop turn.
 */
export async function work(
  { tasks, cursor }: Round,
  world: World,
  done: (index: number, record: StepRecord) => void,
  breathe?: () => void,
): Promise<void> {
  let lastBreath = now();
  for (;;) {
    const index = Atomics.add(cursor, 0, 1);
    const task = tasks[index];
    if (!task) return world.flush();
    done(
      index,
      await observed(world, () => (task.kind === "read" ? readPage(task, world) : writePage(task, world))),
    );
    if (now() - lastBreath > BREATH) {
      world.flush();
      breathe?.();
      await new Promise(setImmediate);
      lastBreath = now();
    }
  }
}
