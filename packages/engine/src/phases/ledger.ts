import type { BlobReference, Blobs } from "../cache/blobs.js";
import type { Shelf, ShelfContents } from "../cache/shelf.js";
import { FactBase, type Lookup } from "../facts/fact-base.js";
import type { FactTables } from "../facts/fact-tables.js";
import type { Input } from "../steps/inputs.js";
import { type StepRecord, type Written, whyStale } from "../steps/step.js";
import type { World } from "../steps/world.js";

/** A step that had to run, and why. */
export interface Redone {
  phase: "read" | "title" | "generate" | "check" | "write";
  /** Absent for a step of the whole site. */
  page?: string;
  reason: string;
}

/** A step to run, if its record from the last build does not still hold. */
export interface Stale {
  id: string;
  memos: BlobReference | undefined;
  /** Its last record, if that may yet hold: only files that its extractors read have changed. */
  last?: StepRecord;
  redone: Redone;
}

/** The steps of this build that go on one shelf of the cache, beside those of the last build. */
export class Ledger {
  readonly records = new Map<string, StepRecord>();
  readonly redone: Redone[] = [];
  /** Where its steps keep their large values. */
  readonly blobs: Blobs;
  readonly #shelf: Shelf;
  readonly #key: string;
  readonly #previous: ShelfContents | undefined;
  readonly #whyNew: string;
  #facts: FactBase | undefined;
  #hasNews = false;
  readonly #digests: string[] = [];

  /** `whyIgnored` is the reason not to use the last build, if there is one. */
  constructor(shelf: Shelf, blobs: Blobs, key: string, whyIgnored: string | undefined) {
    const last = shelf.load();
    const reason =
      whyIgnored ??
      (last ? last.key !== key && "the config, a plugin or a package changed" : "it is not in the cache");
    this.#shelf = shelf;
    this.blobs = blobs;
    this.#key = key;
    this.#previous = reason ? undefined : last;
    this.#whyNew = reason || "it is new";
  }

  /** `subject` is a page's name or, for the generate phase, a number for the plugin and its round. */
  static id(phase: Redone["phase"], subject: string | number = ""): string {
    return `${phase}:${subject}`;
  }

  /** Keeps a step's last record if it still holds. Otherwise the step is returned, for the caller to run. */
  review(
    world: World,
    phase: Redone["phase"],
    subject?: string | number,
    whyChanged?: (last: StepRecord) => string | undefined,
  ): Stale | undefined {
    const id = Ledger.id(phase, subject);
    const last = this.#previous?.steps.get(id);
    const reason = last
      ? (whyChanged?.(last) ?? whyStale(last, world) ?? this.#whyAnswersDiffer(last, world) ?? last.rerun)
      : this.#whyNew;
    if (last) this.records.set(id, last);
    if (reason === undefined) return undefined;
    const redone = { phase, page: typeof subject === "string" ? subject : undefined, reason };
    const soft = new Set(last?.soft);
    const mayHold =
      last &&
      soft.size > 0 &&
      !last.rerun &&
      !whyChanged?.(last) &&
      !whyStale({ ...last, inputs: last.inputs.filter(([key]) => !soft.has(key)) }, world);
    return { id, memos: last?.memos, redone, ...(mayHold && { last }) };
  }

  /** Takes the record of a stale step that has been run. */
  enter({ id, redone }: Stale, { isKept, ...record }: StepRecord): void {
    this.records.set(id, record);
    this.#hasNews = true;
    if (!isKept) this.redone.push(redone);
  }

  #whyAnswersDiffer({ lookups }: StepRecord, world: World): string | undefined {
    if (!lookups || this.#hasSameFacts) return undefined;
    return whyStale({ inputs: this.blobs.getJson(lookups), outputs: [] }, world);
  }

  get(phase: Redone["phase"], subject?: string | number): StepRecord | undefined {
    return this.records.get(Ledger.id(phase, subject));
  }

  /** A page's last reading in this build. */
  pageRecord(name: string): StepRecord | undefined {
    return this.get("title", name) ?? this.get("read", name);
  }

  /** Makes these the facts that steps see, with the answers that this shelf's steps got last time. */
  useFacts(world: World, tables: FactTables): void {
    const recall = (key: string): Lookup | undefined =>
      this.#previous && this.#shelf.lookups.recall(!this.#hasSameFacts).get(key);
    if (this.#facts?.tables !== tables) this.#facts = new FactBase(tables, world, recall);
    this.#digests.push(tables.digest);
    world.facts = this.#facts;
  }

  get #hasSameFacts(): boolean {
    return (
      this.#facts !== undefined &&
      this.#facts.tables.digest === this.#previous?.facts[this.#digests.length - 1]
    );
  }

  /** The files that the last build wrote, whether or not its steps are of use. */
  lastOutputs(): Written[] {
    return [...(this.#shelf.load()?.steps.values() ?? [])].flatMap(({ outputs }) => outputs);
  }

  /** Puts the records on the shelf, unless it would be no different. */
  shelve(ambient: Input[]): void {
    if (!this.#hasNews && this.records.size === this.#previous?.steps.size) return;
    const lookups = this.#facts?.lookups ?? new Map();
    // With the same facts the old lookups were not gone through, and all still hold.
    if (this.#hasSameFacts) this.#shelf.lookups.add(lookups);
    else this.#shelf.lookups.replace(lookups);
    this.#shelf.put({ key: this.#key, facts: this.#digests, ambient, steps: this.records });
  }
}
