import { posix } from "node:path";
import { type Json, type Node, type Place, placeOf } from "@shedu/doctree";
import type { Context, FileName, Report } from "../api/contexts.js";
import type { Settings } from "../api/facts.js";
import type { Awaitable, Event, Hook, Listener } from "../api/hooks.js";
import type { InputError } from "../api/input-error.js";
import type { Directive, Role } from "../api/markup.js";
import { storageOf } from "../cache/cache.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { pluginFailure } from "../diagnostics/plugin-failure.js";
import { BuildFault } from "../faults.js";
import { decode } from "../files/decode.js";
import { ABSENT, statOf } from "../files/fingerprints.js";
import { outOfLayers, throughLayers } from "../files/layers.js";
import { limits } from "../limits.js";
import type { Owned, Running } from "../registry.js";
import { inputKey } from "./inputs.js";
import { lostInJson } from "./json.js";
import type { Step } from "./step.js";
import { allVariables } from "./variables.js";

/** On whose behalf a context acts, and where. */
export interface Scope {
  plugin: string;
  place: Place | undefined;
  /** The directive or role whose hook this is. */
  running?: Running;
}

/** What every hook can do, recorded in its step. Each call of a hook gets a context with its own scope. */
export abstract class StepContext implements Context {
  readonly step: Step;
  readonly settings: Settings;
  readonly plugin: string;
  readonly place: Place | undefined;
  readonly running: Running | undefined;

  constructor(step: Step, { plugin, place, running }: Scope) {
    this.running = running;
    this.step = step;
    this.settings = step.world.project.settings;
    this.plugin = plugin;
    this.place = place;
  }

  /** The same context for another plugin or place. */
  abstract within(scope: Scope): this;

  /** Calls a plugin's code. If that throws, the fault is reported and nothing is returned. */
  async attempt<Result>(what: string, call: () => Awaitable<Result>): Promise<{ value: Result } | undefined> {
    this.step.stopwatch?.enter(this.plugin);
    try {
      const result = call();
      return {
        value: await (result instanceof Promise ? this.step.world.registry.waits.for(result) : result),
      };
    } catch (error) {
      if (error instanceof BuildFault) throw error;
      // By name, as a plugin may have imported another copy of Shedu.
      if (error instanceof Error && error.name === "InputError") {
        const { report } = error as InputError;
        this.report(report.severity ?? "error", error.message, report);
      } else {
        const { message, ...report } = pluginFailure(
          `Plugin "${this.plugin}" failed in ${what}`,
          error,
          this.step.world.project,
        );
        this.error(message, report);
      }
      return undefined;
    } finally {
      this.step.stopwatch?.leave();
    }
  }

  warn(message: string, report?: Report): void {
    this.report("warning", message, report);
  }

  error(message: string, report?: Report): void {
    this.report("error", message, report);
  }

  protected report(
    severity: Diagnostic["severity"],
    message: string,
    { rule = this.plugin, at, target, related }: Report = {},
  ): void {
    this.step.report({
      severity,
      message,
      rule,
      place: this.locate(at && ("line" in at ? at : placeOf(at))),
      ...(target && { target }),
      related,
    });
  }

  /** Completes a place that a plugin gave. */
  protected locate(place: Place | undefined): Place | undefined {
    return place?.file === undefined ? this.place : place;
  }

  /** The file that an author's paths start from. */
  protected get base(): string {
    return this.place?.file ?? ".";
  }

  resolvePath(path: string): string {
    const { base, settings } = this;
    const typed = this.#join(base, path);
    if (!settings.layers) return typed;
    // A translation may give a path from its own place, or keep that of its original.
    const meanings = [typed, this.#join(outOfLayers(settings, base), path)];
    const files = meanings.flatMap((meaning) => throughLayers(settings, meaning));
    return files.find((file) => file !== base && this.exists(file)) ?? typed;
  }

  #join(base: string, path: string): string {
    const joined = posix.join(path.startsWith("/") ? "." : posix.dirname(base), path);
    if (!joined.startsWith("../")) return joined;
    // It may come back in, as `docs/a.md` does in an included README, and that depends on the folder's name.
    this.step.recordInput(inputKey("route", joined));
    return this.step.world.files.shortest(joined);
  }

  readText(file: FileName, { encoding }: { encoding?: string } = {}): string {
    const { text, doubt } = decode(this.#read(file, limits.textSize), encoding);
    if (doubt && typeof file === "string")
      this.warn(doubt.message, {
        rule: "encoding",
        at: { file: this.#spelling(file), line: doubt.line, column: 1 },
      });
    return text;
  }

  readBytes(file: FileName, { length }: { length?: number } = {}): Uint8Array {
    return this.#read(file, Number.POSITIVE_INFINITY, length);
  }

  #read(file: FileName, maximumSize: number, length?: number): Buffer {
    const { files } = this.step.world;
    const path = this.#spelling(file);
    let hash = ABSENT;
    try {
      if (typeof file === "string") files.confine(path);
      const content = files.read(path, maximumSize, length);
      hash = content.hash;
      return content.bytes;
    } finally {
      this.step.recordInput(inputKey("file", path), hash);
    }
  }

  /** Text is read with composed accents, but a file's name may have been saved with decomposed ones. */
  #spelling(file: FileName): string {
    const path = this.step.world.files.pathOf(file);
    const decomposed = path.normalize("NFD");
    if (decomposed === path) return path;
    const [folder, name] = [posix.dirname(path), posix.basename(path)];
    const mixed = [posix.join(folder, name.normalize("NFD")), posix.join(folder.normalize("NFD"), name)];
    return [path, decomposed, ...mixed].find((spelling) => this.#exists(spelling)) ?? path;
  }

  #exists(path: string): boolean {
    const exists = this.step.world.files.exists(path);
    this.step.recordInput(inputKey("exists", path), String(exists));
    return exists;
  }

  exists(file: FileName): boolean {
    return this.#exists(this.#spelling(file));
  }

  list(folder: string): string[] {
    const { files } = this.step.world;
    const path = files.pathOf(folder);
    files.confine(path);
    this.step.recordInput(inputKey("list", path));
    return files.list(path);
  }

  track(file: FileName, { written }: { written?: "whole" | "in part" } = {}): void {
    const path = this.#spelling(file);
    if (written) {
      this.step.recordWritten(inputKey("written", path, written === "whole" ? "read" : "exists"));
      return;
    }
    // Whoever read it may have seen it before a change made since the build began.
    const isUncertain = (statOf(this.absolutePath(path))?.ctimeMs ?? 0) > this.step.world.build.startTime;
    this.step.recordInput(inputKey("file", path), isUncertain ? "uncertain" : undefined);
  }

  absolutePath(file: FileName): string {
    return this.step.world.files.absolute(this.#spelling(file));
  }

  environment(name: string): string | undefined;
  environment(): Record<string, string | undefined>;
  environment(name?: string): unknown {
    this.step.recordInput(inputKey("environment", name));
    return name === undefined ? allVariables() : process.env[name];
  }

  mayExecute(): boolean {
    this.step.recordInput(inputKey("execute"));
    return this.step.world.project.execute;
  }

  alwaysRerun(): void {
    this.step.alwaysRerun();
  }

  cache<Result>(key: Json, compute: () => Awaitable<Result>): Promise<Result> {
    return this.step.cache([this.plugin, key], async () => this.storable(await compute(), "a cached result"));
  }

  /** Warns of a value that will come back from JSON as an empty object. */
  protected storable<Value>(value: Value, what: string): Value {
    const lost = lostInJson(value);
    const advice = lost === "Promise" ? 'Is an "await" missing?' : "Use arrays, plain objects and text.";
    if (lost)
      this.warn(`Plugin "${this.plugin}" put a ${lost} in ${what}, which is stored as JSON. ${advice}`, {
        rule: "plugin-failure",
      });
    return value;
  }

  load<Value>(files: readonly FileName[], make: () => Value): Value {
    const keys = files.map((file) => inputKey("file", this.#spelling(file)));
    return this.step.world.registry.loaded.get([this.plugin, make, ...keys].join("\0"), this.step, () => {
      for (const key of keys) this.step.recordInput(key);
      return make();
    });
  }

  get storage(): URL {
    return storageOf(this.step.world.project);
  }

  /** Marks the calls among some nodes as made by the directive or role at hand. */
  own(nodes: Node[]): Node[] {
    return this.step.world.registry.delegate(nodes, this.running);
  }

  directive(name: string): Directive | undefined {
    return this.step.markup.directive(name)?.value;
  }

  role(name: string): Role | undefined {
    return this.step.markup.role(name)?.value;
  }

  translate(phrase: string): string {
    return this.step.world.registry.phrases.get(phrase) ?? phrase;
  }

  connected<Value>({ id }: Hook<Value>): Owned<Value>[] {
    return [
      ...(this.step.world.registry.hooks.get(id) ?? []),
      ...(this.step.listeners.get(id) ?? []),
    ] as Owned<Value>[];
  }

  async emit<Payload, Result>(
    event: Event<Payload, Result, this>,
    payload: Payload,
  ): Promise<Result | undefined> {
    for (const { plugin, value: listener } of this.connected(event)) {
      const context = this.within({ plugin, place: this.place });
      const result = await context.attempt(`its listener of "${event.id}"`, () => listener(payload, context));
      if (result?.value !== undefined) return result.value;
    }
    return undefined;
  }

  connect<Payload, Result, Within>(
    { id }: Event<Payload, Result, Within>,
    listener: Listener<Payload, Result, Within>,
  ): () => void {
    const { listeners } = this.step;
    const connection = { plugin: this.plugin, value: listener };
    listeners.set(id, [...(listeners.get(id) ?? []), connection]);
    return () => void listeners.set(id, listeners.get(id)?.filter((other) => other !== connection) ?? []);
  }

  state<State>(create: () => State): State {
    const { states } = this.step;
    if (!states.has(create)) states.set(create, create());
    return states.get(create) as State;
  }
}
