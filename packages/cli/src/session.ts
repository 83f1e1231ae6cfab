import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import {
  BuildFault,
  checkFolders,
  type Message,
  messageOf,
  type Profile,
  type Redone,
  type RunOptions,
  UsageFault,
} from "@shedu/engine/host";
import { VFileMessage } from "vfile-message";
import { CONFIG_NAMES, compiledConfig, findConfig, isCurrent } from "./config/compiled.js";
import { ConfigFault } from "./config/config-fault.js";
import type { Variables } from "./config/config-reads.js";
import { checkConfig } from "./config/evaluate.js";
import { type AllDependencies, Engines } from "./editions/engines.js";
import { type BuildOptions, type Target, targetOf } from "./options.js";
import { hashPackages, lockFiles } from "./packages.js";
import { inlineProjects, loadProjects, type ProjectSource } from "./project.js";
import { adviceOnOldOutput } from "./report/old-output.js";

/** What a build did. */
export interface BuildResult {
  /** 0 for success; 1 for an error, or a warning under `failOnWarning`; 2 for bad options or config. */
  exitCode: 0 | 1 | 2;
  /** Warnings and errors, sorted by place. */
  messages: Message[];
  /** The output folder. */
  output: string;
  /** How many pages the site has: none if the build could not be done at all. */
  pages: number;
  /** The steps that the cache did not have, and why. */
  redone: Redone[];
  /** The files that changed in the output folder, as paths from it. */
  written: string[];
  removed: string[];
  /** Where the time went, if that was asked for. */
  profile?: Profile;
}

function faultMessage(fault: BuildFault): Message {
  const {
    file,
    line,
    column = 1,
  } = fault instanceof ConfigFault ? fault.place : { file: undefined, line: undefined };
  const ruleId =
    fault instanceof ConfigFault ? "bad-config" : fault instanceof UsageFault ? "bad-usage" : "build-failure";
  const place = file === undefined ? undefined : { line: line ?? 1, column };
  return Object.assign(new VFileMessage(fault.message, { place, ruleId, source: "shedu" }), {
    fatal: true,
    file,
    related: [],
  });
}

type Shortcuts = Pick<RunOptions, "saveLater" | "touched" | "mayPostpone">;

interface Loaded {
  engines: Engines;
  source: ProjectSource;
  /** Whether all that the config was made from is as it was. */
  isCurrent(): boolean;
}

/** One site, built once or again and again. It keeps its engines for as long as the config is unchanged. */
export class Session {
  readonly target: Target;
  /** What the config is made from, or could be mended in. */
  configFiles: string[] = [];
  configFolders: string[] = [];
  /** The folders of the output that the last build left for the next to update. */
  postponed: string[] = [];
  readonly #options: BuildOptions;
  #loaded: Loaded | undefined;
  #restore: Variables | undefined;
  #dependencies: (() => AllDependencies) | undefined;
  #verify: (() => boolean) | undefined;
  #isFirst = true;

  constructor(options: BuildOptions) {
    this.#options = options;
    this.target = targetOf(options);
  }

  /** What the last build rests on. Nothing, if it could not be done. */
  dependencies(): AllDependencies | undefined {
    const dependencies = this.#dependencies?.();
    this.#dependencies = dependencies && (() => dependencies);
    return dependencies;
  }

  hasCurrentConfig(): boolean {
    try {
      return this.#loaded?.isCurrent() === true && !this.dependencies()?.isAmbientStale();
    } catch {
      return false;
    }
  }

  /** Fails the hooks that a build under way has long been waiting for. */
  giveUp(): void {
    this.#loaded?.engines.current.giveUp();
  }

  /** Words an exception that no step was waiting for. */
  strayFailure(error: unknown): Message {
    return (
      this.#loaded?.engines.current.strayFailure(error) ?? faultMessage(new BuildFault(messageOf(error)))
    );
  }

  /** Whether the last build was right to look only at what was `touched`. */
  verify(): boolean {
    const isRight = this.#verify?.() ?? true;
    this.#verify = undefined;
    return isRight;
  }

  /** With `saveLater`, call `save` afterwards; with `touched`, call `verify`; with `mayPostpone`, see to `postponed`. */
  async build({ saveLater, touched, mayPostpone }: Shortcuts = {}): Promise<BuildResult> {
    const { jobs = availableParallelism(), failOnWarning, config, profile, onProgress } = this.#options;
    const { output } = this.target;
    const fresh = this.#isFirst && (this.#options.fresh === true || config !== undefined);
    this.#isFirst = false;
    const hasBuilt = this.#dependencies !== undefined;
    const loaded = this.hasCurrentConfig() ? this.#loaded : undefined;
    this.#dependencies = this.#verify = undefined;
    try {
      if (!Number.isInteger(jobs) || jobs < 1)
        throw new UsageFault(`The number of jobs must be a positive integer, not ${jobs}.`);
      const { engines, source } = loaded ?? (await this.#load(fresh, saveLater === true));
      const { dependencies, verify, postponed, ...outcome } = await engines.run((edition) => ({
        jobs,
        worker: config
          ? undefined
          : { url: new URL("./worker.js", import.meta.url), data: { ...source, edition } },
        fresh,
        touched: loaded && hasBuilt ? touched : undefined,
        saveLater,
        mayPostpone,
        profile,
        onProgress,
      }));
      this.#dependencies = dependencies;
      this.#verify = verify;
      this.postponed = postponed;
      for (const message of outcome.messages.filter(({ ruleId }) => ruleId === "foreign-file"))
        message.reason = message.message = [message.reason, ...adviceOnOldOutput(output)].join("\n");
      return {
        ...outcome,
        output,
        exitCode: outcome.messages.some(({ fatal }) => fatal || failOnWarning) ? 1 : 0,
      };
    } catch (error) {
      this.postponed = [];
      if (!(error instanceof BuildFault)) throw error;
      if (error instanceof ConfigFault) this.#watchConfig(error.files);
      const exitCode = error instanceof UsageFault ? 2 : 1;
      return {
        exitCode,
        messages: [faultMessage(error)],
        output,
        pages: 0,
        redone: [],
        written: [],
        removed: [],
      };
    }
  }

  async save(): Promise<void> {
    await this.#loaded?.engines.save();
  }

  async #load(fresh: boolean, isWatched: boolean): Promise<Loaded> {
    const { target } = this;
    const { config } = this.#options;
    this.#loaded = undefined;
    checkFolders(target);
    if (config) {
      const engines = new Engines(await inlineProjects(target, checkInline(config), isWatched));
      this.#loaded = { engines, source: { target, compiled: undefined }, isCurrent: () => true };
      return this.#loaded;
    }

    const packages = hashPackages(target.source);
    const compiled = await compiledConfig(target.source, target.cache, fresh);
    const { reads, projects } = await loadProjects({ target, compiled, restore: this.#restore });
    this.#restore = reads?.overwritten;
    const inputs = compiled?.inputs.map(([path]) => resolve(target.source, path)) ?? [];
    this.#watchConfig([...inputs, ...(reads?.files ?? [])]);
    this.configFolders = reads?.folders ?? [];
    this.#loaded = {
      engines: new Engines(projects),
      source: { target, compiled, restore: this.#restore },
      isCurrent: () =>
        findConfig(target.source) === (compiled && resolve(target.source, compiled.file)) &&
        (!compiled || isCurrent(compiled, target.source)) &&
        (reads?.isCurrent() ?? true) &&
        hashPackages(target.source) === packages,
    };
    return this.#loaded;
  }

  #watchConfig(files: string[]): void {
    this.configFiles = [
      ...CONFIG_NAMES.map((name) => resolve(this.target.source, name)),
      ...lockFiles(this.target.source),
      ...files,
    ];
  }
}

function checkInline(config: unknown): ReturnType<typeof checkConfig> {
  try {
    return checkConfig(config);
  } catch (error) {
    throw new UsageFault(messageOf(error));
  }
}

/** Builds a site, redoing only what has changed since its last build. Faults are in the result, not thrown. */
export function build(options: BuildOptions = {}): Promise<BuildResult> {
  return new Session(options).build();
}
