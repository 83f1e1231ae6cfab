import type { Worker } from "node:worker_threads";
import type { SiteFacts } from "../facts/fact-tables.js";
import type { StepRecord } from "../steps/step.js";
import type { World } from "../steps/world.js";
import type { WorkerStart } from "./serve.js";
import { type Progress, type Round, settleAll, type Task, work } from "./tasks.js";

/** How to start a worker: a module that calls `serve`, and the data for its `load`. */
export interface WorkerSource {
  url: URL;
  data: unknown;
}

/** A worker takes about as long to start as this many pages take to build. */
const TASKS_PER_THREAD = 24;

/** The threads of one build: the main one, and as many workers as the work is worth. */
export class Pool {
  readonly #world: World;
  readonly #jobs: number;
  readonly #source: WorkerSource | undefined;
  readonly #workers = new Set<Worker>();
  #started = 0;
  #rounds = 0;
  #onProgress: (progress: Progress) => void = () => {};
  #onDeath: () => void = () => {};

  constructor(world: World, jobs: number, source: WorkerSource | undefined) {
    this.#world = world;
    this.#jobs = jobs;
    this.#source = source;
  }

  /** Runs tasks on whichever threads are free, and returns their records in order. */
  async run(tasks: Task[], onDone: (done: number) => void, facts?: SiteFacts): Promise<StepRecord[]> {
    if (tasks.length === 0) return [];
    this.#grow(Math.min(this.#jobs, Math.floor(tasks.length / TASKS_PER_THREAD)) - 1);
    const records = new Map<Task | undefined, StepRecord>();
    const keep = (task: Task | undefined, record: StepRecord): void => onDone(records.set(task, record).size);
    const round = this.#round(tasks, facts);

    const workersDone = new Promise<void>((resolve) => {
      this.#onProgress = (progress) => {
        if (progress.round === round.id)
          for (const [index, record] of progress.records) keep(tasks[index], record);
        if (records.size === tasks.length) resolve();
      };
      this.#onDeath = resolve;
    });
    for (const worker of this.#workers) worker.postMessage(round);
    await this.#workHere(round, keep);
    // They count only while they are waited for, so that this thread is seen to be idle if a hook of its own hangs.
    for (const worker of this.#workers) worker.ref();
    if (records.size < tasks.length) await workersDone;
    for (const worker of this.#workers) worker.unref();

    if (records.size < tasks.length) {
      // A worker died. What it had taken is done here, where a fault that is no accident shows as it does with one job.
      await this.close();
      await this.#workHere(this.#round(tasks.filter((task) => !records.has(task))), keep);
    }
    return tasks.flatMap((task) => records.get(task) ?? []);
  }

  async close(): Promise<void> {
    for (const worker of this.#workers) worker.ref();
    await Promise.all([...this.#workers].map((worker) => worker.terminate()));
  }

  #round(tasks: Task[], facts?: SiteFacts): Round {
    // One job means one page at a time, and a profile needs each page's own time.
    const isBatched = this.#jobs > 1 && !this.#world.build.isProfiled;
    return { id: this.#rounds++, tasks, facts, isBatched, cursor: new Int32Array(new SharedArrayBuffer(4)) };
  }

  /** Jobs that have no thread of their own share this one, which helps when steps wait for other programs. */
  async #workHere(round: Round, keep: (task: Task | undefined, record: StepRecord) => void): Promise<void> {
    const lanes = Array.from(
      { length: Math.min(round.tasks.length, Math.max(1, this.#jobs - this.#workers.size)) },
      () =>
        work(round, this.#world, (index, record) => keep(round.tasks[index], record)).catch((error) => {
          Atomics.store(round.cursor, 0, round.tasks.length);
          throw error;
        }),
    );
    await settleAll(lanes);
  }

  #grow(wanted: number): void {
    for (; this.#source && this.#started < wanted; this.#started++) {
      const workerData: WorkerStart = {
        data: this.#source.data,
        key: this.#world.project.key,
        build: this.#world.build,
      };
      const threads = process.getBuiltinModule("node:worker_threads");
      const worker = new threads.Worker(this.#source.url, { workerData });
      this.#workers.add(worker);
      worker.on("message", (progress: Progress | { stray: string }) => {
        // It is raised here, as it would have been if this thread had taken the page.
        if ("stray" in progress) return void Promise.reject(new Error(progress.stray));
        const { files, facts, staging } = this.#world;
        for (const fingerprint of progress.sources) files.fingerprints.add(fingerprint);
        for (const [key, lookup] of progress.lookups) facts.lookups.set(key, lookup);
        for (const [key, file] of progress.staged) staging.staged.set(key, file);
        this.#onProgress(progress);
      });
      // The exit that follows an error is what counts.
      worker.on("error", () => {});
      worker.on("exit", () => {
        this.#workers.delete(worker);
        this.#onDeath();
      });
      worker.unref();
    }
  }
}
