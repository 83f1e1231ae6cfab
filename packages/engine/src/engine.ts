import type { BuildInfo, Plugin } from "./api/plugin.js";
import { Cache, storageOf } from "./cache/cache.js";
import { withLock } from "./cache/lock.js";
import { Dependencies } from "./dependencies.js";
import { describePlaces } from "./diagnostics/describe-places.js";
import { collate, type Diagnostic } from "./diagnostics/diagnostic.js";
import { pluginFailure } from "./diagnostics/plugin-failure.js";
import { isSilenced } from "./diagnostics/silence.js";
import { type Message, toMessage } from "./diagnostics/to-message.js";
import { CacheDamage } from "./faults.js";
import { uniqueName } from "./files/atomic.js";
import type { Redone } from "./phases/ledger.js";
import { type Profile, Profiler } from "./profile.js";
import type { Project } from "./project.js";
import { type RebuildOptions, type Rebuilt, rebuild } from "./rebuild.js";
import { Registry } from "./registry.js";
import { World } from "./steps/world.js";
import { removeStaging } from "./write/remove-files.js";

export interface RunOptions extends RebuildOptions {
  /** Ignores the cache. */
  fresh?: boolean;
  profile?: boolean;
  /** Leaves the cache for `save` to write, so that the result is ready sooner. */
  saveLater?: boolean;
  /** Leaves the work that plugins `postpone` to the next build. */
  mayPostpone?: boolean;
}

export interface Outcome {
  messages: Message[];
  pages: number;
  redone: Redone[];
  /** Paths in the output folder. */
  written: string[];
  removed: string[];
  /** The folders of the output that are not up to date yet. */
  postponed: string[];
  profile?: Profile;
  dependencies(): Dependencies;
  /** Whether the files that were taken on trust are as the build took them to be. */
  verify(): boolean;
}

/** Builds one project, as often as asked. Between builds it keeps the cache's indexes in memory. */
export class Engine {
  readonly #project: Project;
  readonly #registry: Registry;
  readonly #cache: Cache;

  constructor(project: Project) {
    this.#project = project;
    this.#registry = new Registry(project);
    this.#cache = new Cache(project);
  }

  run(options: RunOptions): Promise<Outcome> {
    return this.#registry.waits.during(() => this.#run(options));
  }

  /** Fails the hooks that the build under way has long been waiting for. */
  giveUp(): void {
    this.#registry.waits.giveUp();
  }

  /** Words an exception that no step was waiting for. */
  strayFailure(error: unknown): Message {
    const lead = 'A plugin failed outside its hook, as when an "await" is missing';
    return toMessage(pluginFailure(lead, error, this.#project), this.#project.source);
  }

  async #run(given: RunOptions): Promise<Outcome> {
    const { source, output, settings, builder } = this.#project;
    const info: BuildInfo = { source, output, settings, builder, storage: storageOf(this.#project) };
    const profiler = new Profiler();
    const options = { ...given, profiler, startTime: Date.now() };
    const atStart = await this.#notify("start", info, profiler);
    const { world, summary, ...changes } = await this.#locked(options, async () => {
      const rebuilt = await this.#rebuild(options, options.fresh ? "the cache is ignored" : undefined);
      if (!options.saveLater) await profiler.time("save the cache", () => this.#cache.save());
      return rebuilt;
    });
    const diagnostics = collate([...this.#project.warnings, ...atStart, ...summary.diagnostics]).filter(
      (diagnostic) => !isSilenced(diagnostic, this.#project.silence),
    );
    const errors = diagnostics.filter(({ severity }) => severity === "error").length;
    const atFinish = await this.#notify(
      "finish",
      { ...info, errors, warnings: diagnostics.length - errors },
      profiler,
    );
    return {
      ...changes,
      ...(given.profile && { profile: profiler.profile }),
      pages: summary.pages,
      postponed: world.postponed ?? [],
      messages: describePlaces([...diagnostics, ...atFinish], this.#registry, source).map((diagnostic) =>
        toMessage(diagnostic, source),
      ),
      dependencies: () => new Dependencies(world, summary),
    };
  }

  /** Writes what `saveLater` left unwritten. */
  save(): Promise<void> {
    return withLock(this.#project.cache, async () => this.#cache.save());
  }

  #locked<Result>({ onProgress }: RunOptions, work: () => Promise<Result>): Promise<Result> {
    const { cache, output } = this.#project;
    const onWait = (): void => onProgress?.({ phase: "wait", done: 0, total: 0 });
    return withLock(cache, output === cache ? work : () => withLock(output, work, onWait), onWait);
  }

  async #rebuild(
    options: RunOptions & { profiler: Profiler; startTime: number },
    whyIgnored: string | undefined,
  ): Promise<Rebuilt & { world: World; verify(): boolean }> {
    const known = whyIgnored ? undefined : this.#cache.summary.load();
    const mark = { id: uniqueName(), startTime: options.startTime, isProfiled: options.profile === true };
    const world = new World(this.#project, this.#registry, mark, known);
    if (options.touched) world.trustAllBut(options.touched);
    if (options.mayPostpone) world.postponed = [];
    try {
      const rebuilt = await rebuild(world, this.#cache, options, whyIgnored);
      return { ...rebuilt, world, verify: world.distrust() };
    } catch (error) {
      if (!(error instanceof CacheDamage) || whyIgnored) throw error;
    } finally {
      world.close();
      removeStaging(this.#project.output);
    }
    return this.#rebuild(options, "the cache was damaged");
  }

  async #notify<Hook extends "start" | "finish">(
    hook: Hook,
    info: Parameters<NonNullable<Plugin[Hook]>>[0],
    profiler: Profiler,
  ): Promise<Diagnostic[]> {
    const diagnostics: Diagnostic[] = [];
    for (const plugin of this.#project.plugins.filter((candidate) => candidate[hook])) {
      try {
        const call = async (): Promise<void> => plugin[hook]?.(info as never);
        await profiler.time(`plugins' ${hook} hooks`, () => this.#registry.waits.for(call()), plugin.name);
      } catch (error) {
        diagnostics.push(
          pluginFailure(`Plugin "${plugin.name}" failed in its "${hook}" hook`, error, this.#project),
        );
      }
    }
    return diagnostics;
  }
}
