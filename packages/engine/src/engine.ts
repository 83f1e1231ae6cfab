import type { BuildInfo } from "./api/plugin.js";
import { build } from "./build.js";
import { withLock } from "./cache/lock.js";
import { remember, type Shelves } from "./cache/remember.js";
import { Shelf, shelfFolders } from "./cache/shelf.js";
import { Dependencies } from "./dependencies.js";
import { collate, type Diagnostic } from "./diagnostics/diagnostic.js";
import { type Message, toMessage } from "./diagnostics/to-message.js";
import { CacheDamage, messageOf } from "./faults.js";
import { uniqueName } from "./files/atomic.js";
import { listPageFiles } from "./phases/init.js";
import { Ledger, type Redone } from "./phases/ledger.js";
import type { BuildProgress, Run } from "./phases/run.js";
import { Pool, type WorkerSource } from "./pool/pool.js";
import type { Project } from "./project.js";
import { Registry } from "./registry.js";
import { World } from "./steps/world.js";
import { removeStaging } from "./write/remove-files.js";

export interface RunOptions {
  jobs: number;
  /** Without it, all the work is done on this thread. */
  worker?: WorkerSource;
  /** Ignores the cache. */
  fresh?: boolean;
  /** Leaves the cache's index for `save` to write, so that the result is ready sooner. */
  saveLater?: boolean;
  onProgress?(progress: BuildProgress): void;
}

export interface Outcome {
  messages: Message[];
  pages: number;
  redone: Redone[];
  /** Paths in the output folder. */
  written: string[];
  removed: string[];
  dependencies(): Dependencies;
}

type Built = Omit<Outcome, "messages"> & { diagnostics: Diagnostic[] };

/** Builds one project, as often as asked. Between builds it keeps the cache's index in memory. */
export class Engine {
  readonly #project: Project;
  readonly #registry: Registry;
  readonly #shelves: Shelves;

  constructor(project: Project) {
    const folders = shelfFolders(project);
    this.#project = project;
    this.#registry = new Registry(project);
    this.#shelves = { read: new Shelf(folders.read), write: new Shelf(folders.write) };
  }

  async run(options: RunOptions): Promise<Outcome> {
    const { source, output, cache, settings, builder } = this.#project;
    const info: BuildInfo = { source, output, settings, builder };
    const diagnostics = await this.#notify("start", (plugin) => plugin.start?.(info));
    const onWait = (): void => options.onProgress?.({ phase: "wait", done: 0, total: 0 });

    const attempt = async (): Promise<Built> => {
      const outcome = await this.#build(options, options.fresh ? "the cache is ignored" : undefined).catch(
        (error) => {
          if (error instanceof CacheDamage) return this.#build(options, "the cache was damaged");
          throw error;
        },
      );
      if (!options.saveLater) this.#save();
      return outcome;
    };
    const { diagnostics: reported, ...outcome } = await withLock(
      cache,
      () => (output === cache ? attempt() : withLock(output, attempt, onWait)),
      onWait,
    );

    const all = collate([...diagnostics, ...reported]);
    const errors = all.filter(({ severity }) => severity === "error").length;
    all.push(
      ...(await this.#notify("finish", (plugin) =>
        plugin.finish?.({ ...info, errors, warnings: all.length - errors }),
      )),
    );
    return { ...outcome, messages: all.map((diagnostic) => toMessage(diagnostic, source)) };
  }

  /** Writes what `saveLater` left unwritten. */
  save(): Promise<void> {
    return withLock(this.#project.cache, async () => this.#save());
  }

  #save(): void {
    this.#shelves.read.save();
    this.#shelves.write.save();
  }

  async #build(options: RunOptions, whyIgnored: string | undefined): Promise<Built> {
    const { key, output } = this.#project;
    const last = { read: this.#shelves.read.load(), write: this.#shelves.write.load() };
    const known = whyIgnored
      ? {}
      : {
          sources: [last.read?.sources ?? [], last.write?.sources ?? []].flat(),
          outputs: last.write?.outputs,
        };
    const buildId = uniqueName();
    const world = new World(this.#project, this.#registry, buildId, known);
    const pool = new Pool(world, buildId, options.jobs, options.worker);
    const [reading, writing] = [
      new Ledger(last.read, key, whyIgnored),
      new Ledger(last.write, key, whyIgnored),
    ];
    const run: Run = {
      world,
      pool,
      reading,
      writing,
      pageFiles: listPageFiles(this.#project, this.#registry),
      diagnostics: [],
      onProgress: (progress) => options.onProgress?.(progress),
    };
    try {
      const { readLookups, diagnostics, written, removed } = await build(run);
      remember(run, this.#shelves, readLookups);
      const records = [...reading.records.values(), ...writing.records.values()];
      return {
        pages: world.trees.size,
        redone: [...reading.redone, ...writing.redone],
        written,
        removed,
        dependencies: () => new Dependencies(world, records, run.pageFiles),
        diagnostics: [...run.diagnostics, ...records.flatMap((record) => record.diagnostics), ...diagnostics],
      };
    } finally {
      await pool.close();
      world.close();
      removeStaging(output);
    }
  }

  async #notify(hook: string, call: (plugin: Project["plugins"][number]) => unknown): Promise<Diagnostic[]> {
    const diagnostics: Diagnostic[] = [];
    for (const plugin of this.#project.plugins) {
      try {
        await call(plugin);
      } catch (error) {
        diagnostics.push({
          severity: "error",
          rule: "plugin-failure",
          message: `Plugin "${plugin.name}" failed in its "${hook}" hook: ${messageOf(error)}`,
        });
      }
    }
    return diagnostics;
  }
}
