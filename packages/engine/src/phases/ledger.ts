import type { BlobReference } from "../cache/blobs.js";
import type { Shelf, ShelfContents } from "../cache/shelf.js";
import { FactBase, type SiteFacts } from "../facts/fact-base.js";
import { type StepRecord, type Written, whyStale } from "../steps/step.js";
import type { World } from "../steps/world.js";

/** A step that had to run, and why. */
export interface Redone {
  phase: "read" | "generate" | "check" | "write";
  /** Absent for a step of the whole site. */
  page?: string;
  reason: string;
}

/** A step to run, if its record from the last build does not still hold. */
export interface Stale {
  id: string;
  memos: BlobReference | undefined;
}

/** The steps of this build that go on one shelf of the cache, beside those of the last build. */
export class Ledger {
  readonly records = new Map<string, StepRecord>();
  readonly redone: Redone[] = [];
  readonly #shelf: Shelf;
  readonly #key: string;
  readonly #previous: ShelfContents | undefined;
  readonly #whyNew: string;
  #facts: FactBase | undefined;

  /** `whyIgnored` is the reason not to use the last build, if there is one. */
  constructor(shelf: Shelf, key: string, whyIgnored: string | undefined) {
    const last = shelf.load();
    const reason =
      whyIgnored ??
      (last ? last.key !== key && "the config, a plugin or a package changed" : "it is not in the cache");
    this.#shelf = shelf;
    this.#key = key;
    this.#previous = reason ? undefined : last;
    this.#whyNew = reason || "it is new";
  }

  static id(phase: Redone["phase"], page = ""): string {
    return `${phase}:${page}`;
  }

  /** Keeps a step's last record if it still holds. Otherwise the step is returned, for the caller to run. */
  review(
    world: World,
    phase: Redone["phase"],
    page?: string,
    whyChanged?: (last: StepRecord) => string | undefined,
  ): Stale | undefined {
    const id = Ledger.id(phase, page);
    const last = this.#previous?.steps.get(id);
    const reason = last
      ? (whyChanged?.(last) ?? whyStale(last, world, this.#hasSameFacts) ?? last.rerun)
      : this.#whyNew;
    if (last) this.records.set(id, last);
    if (reason === undefined) return undefined;
    this.redone.push({ phase, page, reason });
    return { id, memos: last?.memos };
  }

  get(phase: Redone["phase"], page?: string): StepRecord | undefined {
    return this.records.get(Ledger.id(phase, page));
  }

  /** Makes these the facts that steps see, with the answers that this shelf's steps got last time. */
  useFacts(world: World, facts: SiteFacts): void {
    this.#facts = new FactBase(facts, world.registry, world.project.settings, this.#previous?.lookups);
    world.facts = this.#facts;
  }

  get #hasSameFacts(): boolean {
    return this.#facts !== undefined && this.#facts.digest === this.#previous?.facts;
  }

  /** The files that the last build wrote, whether or not its steps are of use. */
  lastOutputs(): Written[] {
    return [...(this.#shelf.load()?.steps.values() ?? [])].flatMap(({ outputs }) => outputs);
  }

  /** Puts the records on the shelf, unless it would be no different. */
  shelve(): void {
    if (this.redone.length === 0 && this.records.size === this.#previous?.steps.size) return;
    const { digest = "", lookups = new Map() } = this.#facts ?? {};
    // With the same facts the old lookups were not gone through, and all still hold.
    const kept = this.#hasSameFacts ? new Map([...lookups, ...(this.#previous?.lookups ?? [])]) : lookups;
    this.#shelf.put({ key: this.#key, facts: digest, steps: this.records, lookups: kept });
  }
}
