import type { BuildInfo } from "./api/plugin.js";
import { build } from "./build.js";
import { withLock } from "./cache/lock.js";
import { Shelf, shelfFolders } from "./cache/shelf.js";
import { collate, type Diagnostic } from "./diagnostics/diagnostic.js";
import { type Message, toMessage } from "./diagnostics/to-message.js";
import { CacheDamage, messageOf, UsageFault } from "./faults.js";
import { uniqueName } from "./files/atomic.js";
import { contains } from "./files/boundary.js";
import { type Fingerprint, statOf } from "./files/fingerprints.js";
import { Ledger, type Redone } from "./phases/ledger.js";
import type { BuildProgress, Run } from "./phases/run.js";
import { Pool, type WorkerSource } from "./pool/pool.js";
import type { Project } from "./project.js";
import { Registry } from "./registry.js";
import { parseInputKey } from "./steps/inputs.js";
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
  /** The files, present or not, and the listed folders that the build depends on, from the source folder. */
  dependencies(): { files: Set<string>; folders: Set<string> };
}

function checkFolders({ source, output, cache }: Project): void {
  if (!statOf(source)?.isDirectory())
    throw new UsageFault(`The source folder ${source} ${statOf(source) ? "is a file" : "does not exist"}.`);
  for (const [name, folder] of Object.entries({ output, cache })) {
    if (contains(folder, source))
      throw new UsageFault(`The ${name} folder ${folder} contains the sources. Choose another.`);
    if (statOf(folder)?.isFile())
      throw new UsageFault(`The ${name} folder ${folder} is a file. Choose another.`);
  }
}

function dependenciesOf(ledgers: Ledger[]): ReturnType<Outcome["dependencies"]> {
  const [files, folders] = [new Set<string>(), new Set<string>()];
  for (const { inputs } of ledgers.flatMap(({ records }) => [...records.values()])) {
    for (const [key] of inputs) {
      const [kind, path] = parseInputKey(key);
      if (kind === "file" || kind === "exists") files.add(path);
      else if (kind === "list") folders.add(path);
    }
  }
  return { files, folders };
}

const differ = (now: Fingerprint[], before: Fingerprint[] = []): boolean => {
  const known = new Set(before);
  return now.some((fingerprint) => !known.has(fingerprint));
};

/** Builds one project, as often as asked. Between builds it keeps the cache's index in memory. */
export class Engine {
  readonly #project: Project;
  readonly #registry: Registry;
  readonly #shelves: { read: Shelf; write: Shelf };

  constructor(project: Project) {
    checkFolders(project);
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

    const attempt = async (): Promise<Omit<Outcome, "messages"> & { diagnostics: Diagnostic[] }> => {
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

  async #build(
    options: RunOptions,
    whyIgnored: string | undefined,
  ): Promise<Omit<Outcome, "messages"> & { diagnostics: Diagnostic[] }> {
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
      diagnostics: [],
      onProgress: (progress) => options.onProgress?.(progress),
    };
    try {
      const { readLookups, diagnostics, written, removed } = await build(run);
      const sources = [...world.files.fingerprints.used.values()];
      const outputs = [...world.staging.fingerprints.used.values()];
      const readFiles = dependenciesOf([reading]).files;
      const [readSources, writeSources] = [true, false].map((isRead) =>
        sources.filter(([path]) => readFiles.has(path) === isRead),
      ) as [Fingerprint[], Fingerprint[]];
      if (reading.hasChanged || differ(readSources, known.sources)) {
        this.#shelves.read.put({
          key,
          steps: [...reading.records],
          lookups: [...readLookups],
          sources: readSources,
          outputs: [],
        });
      }
      if (writing.hasChanged || differ(writeSources, known.sources) || differ(outputs, known.outputs)) {
        this.#shelves.write.put({
          key,
          steps: [...writing.records],
          lookups: [...world.facts.lookups],
          sources: writeSources,
          outputs,
        });
      }
      const records = [...reading.records.values(), ...writing.records.values()];
      return {
        pages: world.trees.size,
        redone: [...reading.redone, ...writing.redone],
        written,
        removed,
        dependencies: () => dependenciesOf([reading, writing]),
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
