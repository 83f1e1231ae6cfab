import type { Json } from "@shedu/doctree";
import type { Awaitable } from "../api/hooks.js";
import type { BlobReference, Blobs } from "../cache/blobs.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { StoredFacts } from "../facts/stored-facts.js";
import { hashOf } from "../files/hash.js";
import type { Owned } from "../registry.js";
import { describeChange, type Input, isLookup } from "./inputs.js";
import { StepMarkup } from "./markup.js";
import { Stopwatch, type Times } from "./stopwatch.js";
import type { World } from "./world.js";

/** A file that a step wrote, and its hash. */
export type Written = [path: string, hash: string];

/** What some work read and wrote: enough to tell whether doing it again would change anything. */
export interface Trace {
  inputs: Input[];
  outputs: Written[];
}

/** All that is kept of a step, and that stands in for it while it is up to date. */
export interface StepRecord extends Trace {
  /** Its inputs from the facts, which are left out of `inputs` since most rebuilds need not look at them. */
  lookups?: BlobReference;
  diagnostics: Diagnostic[];
  /** Why it must run again whatever its inputs, if it must. */
  rerun?: string;
  /** A doctree, generated pages, or what a builder returned. */
  result?: BlobReference;
  facts?: StoredFacts;
  memos?: BlobReference;
  /** The extractors that it ran, and the keys of the inputs that only they read. */
  extractions?: BlobReference;
  soft?: string[];
  /** The step did not have to run after all. It is taken out before the record is cached. */
  isKept?: boolean;
  /** See `ambient.ts`. They are taken out before the record is cached. */
  ambient?: Input[];
  /** By plugin, in a profiled build. It is taken out before the record is cached. */
  times?: Times;
}

/** A result of `context.cache`, with the keys of those that it used in turn. */
interface Memo extends Trace {
  json: string;
  nested: string[];
}

/** The trace of the step, or of a `context.cache` call within it, while it is being made. */
export class Recording {
  readonly inputs = new Map<string, string>();
  readonly outputs = new Map<string, string>();
  readonly nested: string[] = [];
  reusable = true;
}

/** Why some work must be done again, or nothing if it is up to date. */
export function whyStale({ inputs, outputs }: Trace, world: World): string | undefined {
  const changed = inputs.find((input) => world.hash(input[0]) !== input[1]);
  if (changed) return describeChange(changed[0]);
  const lost = outputs.find(([path, hash]) => !world.staging.isInPlace(path, hash));
  return lost && `its output ${lost[0]} is missing or was changed`;
}

/** One unit of cached work, such as reading a page, while it runs. It records all that the work reads and writes. */
export class Step {
  readonly world: World;
  readonly stopwatch: Stopwatch | undefined;
  readonly markup: StepMarkup;
  readonly states = new Map<() => unknown, unknown>();
  /** Listeners that were connected for this step alone, by event. */
  readonly listeners = new Map<string, Owned<unknown>[]>();
  readonly #diagnostics: Diagnostic[] = [];
  readonly #whole = new Recording();
  readonly #open = new Set([this.#whole]);
  readonly #blobs: Blobs;
  readonly #memos = new Map<string, Memo>();
  /** The inputs that extractors have read, and those that anything else has. */
  readonly #soft = new Set<string>();
  readonly #firm = new Set<string>();
  #softDepth = 0;
  #previousMemos: Map<string, Memo> | BlobReference;
  #rerun: string | undefined;

  constructor(world: World, blobs: Blobs, previousMemos?: BlobReference) {
    this.world = world;
    this.markup = new StepMarkup(world.registry);
    this.stopwatch = world.build.isProfiled ? new Stopwatch() : undefined;
    this.#blobs = blobs;
    this.#previousMemos = previousMemos ?? new Map();
  }

  /** The first hash seen is kept, so that an input that changes under the step makes it run again. */
  recordInput(key: string, hash: string = this.world.hash(key) ?? ""): void {
    if (this.#softDepth === 0) this.#firm.add(key);
    for (const { inputs } of this.#open) if (!inputs.has(key)) inputs.set(key, hash);
  }

  /** Of a file that the step writes more than once, the last state is kept. */
  recordWritten(key: string, hash: string = this.world.hash(key) ?? ""): void {
    for (const { inputs } of this.#open) inputs.set(key, hash);
  }

  recordOutput(path: string, hash: string): void {
    for (const { outputs } of this.#open) outputs.set(path, hash);
  }

  report(diagnostic: Diagnostic): void {
    this.#diagnostics.push(diagnostic);
    if (diagnostic.severity === "error") this.#rerun = "it had an error";
    this.haveSideEffect();
  }

  forgetDiagnostics(): void {
    this.#diagnostics.length = 0;
  }

  alwaysRerun(): void {
    this.#rerun ??= "it has an input that cannot be recorded";
    this.haveSideEffect();
  }

  /** Something happened that reusing a memo would not repeat. */
  haveSideEffect(): void {
    for (const recording of this.#open) recording.reusable = false;
  }

  /** Runs an extractor. If it does more than give its answer, its inputs count like any others. */
  async softly<Result>(work: () => Promise<Result>): Promise<Result> {
    const recording = this.startRecording();
    this.#softDepth++;
    try {
      const result = await work();
      if (!recording.reusable) for (const key of recording.inputs.keys()) this.#firm.add(key);
      for (const key of recording.inputs.keys()) this.#soft.add(key);
      return result;
    } finally {
      this.#softDepth--;
      this.stopRecording(recording);
    }
  }

  /** Notes a part of the step's work apart from the rest, until `stopRecording`. */
  startRecording(): Recording {
    const recording = new Recording();
    this.#open.add(recording);
    return recording;
  }

  stopRecording(recording: Recording): void {
    this.#open.delete(recording);
  }

  async cache<Result>(key: Json, compute: () => Awaitable<Result>): Promise<Result> {
    const id = hashOf(JSON.stringify(key));
    let memo = this.#memos.get(id) ?? this.#previousMemo(id);
    if (memo && !whyStale(memo, this.world)) {
      this.#reuse(id, memo);
    } else {
      const recording = this.startRecording();
      try {
        const json = JSON.stringify({ value: await compute() });
        memo = {
          json,
          inputs: [...recording.inputs],
          outputs: [...recording.outputs],
          nested: recording.nested,
        };
      } finally {
        this.stopRecording(recording);
      }
      if (recording.reusable) this.#keep(id, memo);
    }
    // Through JSON even when just computed, so that a first run and a reuse cannot differ.
    return JSON.parse(memo.json).value;
  }

  /** Does some work, and remembers what it wrote for a later `keepOutputs`. */
  async noteOutputs(key: Json, work: () => Promise<void>): Promise<void> {
    const recording = this.startRecording();
    await work().finally(() => this.stopRecording(recording));
    const memo = { json: "{}", inputs: [], outputs: [...recording.outputs], nested: recording.nested };
    if (recording.reusable) this.#keep(hashOf(JSON.stringify(key)), memo);
  }

  /** Lets the files that some work last wrote stand for it until the next build, if they are still there. */
  keepOutputs(key: Json): boolean {
    const id = hashOf(JSON.stringify(key));
    const memo = this.#previousMemo(id);
    if (!memo || whyStale(memo, this.world)) return false;
    this.#reuse(id, memo);
    this.#rerun ??= "some of its work was put off";
    return true;
  }

  /** Ends the step. */
  finish(result?: string | Buffer): StepRecord {
    const [inputs, lookups]: [Input[], Input[]] = [[], []];
    for (const input of this.#whole.inputs) (isLookup(input[0]) ? lookups : inputs).push(input);
    return {
      inputs,
      ...(lookups.length > 0 && { lookups: this.#blobs.put(JSON.stringify(lookups)) }),
      ...(this.#soft.size > 0 && { soft: [...this.#soft].filter((key) => !this.#firm.has(key)) }),
      outputs: [...this.#whole.outputs],
      diagnostics: this.#diagnostics,
      ...(this.#rerun && { rerun: this.#rerun }),
      ...(result !== undefined && { result: this.#blobs.put(result) }),
      ...(this.#memos.size > 0 && { memos: this.#blobs.put(JSON.stringify([...this.#memos])) }),
      ...(this.stopwatch && { times: this.stopwatch.stop() }),
    };
  }

  #reuse(id: string, memo: Memo): void {
    for (const input of memo.inputs) this.recordInput(...input);
    for (const output of memo.outputs) this.recordOutput(...output);
    for (const nested of memo.nested)
      this.#keep(nested, this.#memos.get(nested) ?? this.#previousMemo(nested));
    this.#keep(id, memo);
  }

  #keep(id: string, memo: Memo | undefined): void {
    if (!memo) return;
    this.#memos.set(id, memo);
    for (const { nested } of this.#open) nested.push(id);
  }

  #previousMemo(id: string): Memo | undefined {
    if (Array.isArray(this.#previousMemos)) {
      this.#previousMemos = new Map(this.#blobs.getJson<Array<[string, Memo]>>(this.#previousMemos));
    }
    return this.#previousMemos.get(id);
  }
}
