import { now } from "./clock.js";
import type { StepRecord } from "./steps/step.js";
import type { Times } from "./steps/stopwatch.js";

/** Where a build's time went, in milliseconds. Plugins and pages are summed over all threads, slowest first. */
export interface Profile {
  phases: Times;
  plugins: Times;
  pages: Times;
}

const add = (totals: Map<string, number>, name: string, time: number): void =>
  void totals.set(name, (totals.get(name) ?? 0) + time);

const slowestFirst = (totals: Map<string, number>): Times =>
  [...totals].sort(([, left], [, right]) => right - left);

/** Gathers the times of one build. */
export class Profiler {
  readonly #phases = new Map<string, number>();
  readonly #plugins = new Map<string, number>();
  readonly #pages = new Map<string, number>();

  /** Times some work on the main thread: a phase, and any plugin whose work it is. */
  async time<Result>(phase: string, work: () => Result | Promise<Result>, plugin?: string): Promise<Result> {
    const start = now();
    try {
      return await work();
    } finally {
      add(this.#phases, phase, now() - start);
      if (plugin !== undefined) add(this.#plugins, plugin, now() - start);
    }
  }

  /** Takes the times out of a step's record. */
  take(record: StepRecord, page?: string): StepRecord {
    for (const [plugin, time] of record.times ?? []) {
      add(this.#plugins, plugin, time);
      if (page !== undefined) add(this.#pages, page, time);
    }
    record.times = undefined;
    return record;
  }

  get profile(): Profile {
    return {
      phases: [...this.#phases],
      plugins: slowestFirst(this.#plugins),
      pages: slowestFirst(this.#pages),
    };
  }
}
