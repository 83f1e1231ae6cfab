import { createHash } from "node:crypto";
import type { Json } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { failure, type Placed, type Result } from "./example.js";
import type { Language } from "./languages.js";
import { pageExamples } from "./page-examples.js";
import type { Session } from "./process/session.js";
import type { Linker, Program } from "./program/link.js";
import { judge } from "./report.js";

export interface Outcome extends Result {
  /** Whether the example did what it should. If not, that has been reported. */
  isSound: boolean;
}

const NOT_RUN: Outcome = { output: [], ended: true, isSound: false };

/**
 * Examples that share variables, or one that stands alone. The process lives from one to the next. When the first
 * ones come from the cache and a later one does not, they are run again, unseen, to bring their variables back.
 */
export class Chain {
  readonly #language: Language;
  readonly #history: Placed[] = [];
  /** Stands for the history in cache keys. */
  #digest = "";
  #session: Session | undefined;
  #linker: Linker | undefined;
  /** An example that failed did not store its variables, so the later ones could only repeat its error. */
  #isBroken = false;

  constructor(language: Language) {
    this.#language = language;
  }

  async run(placed: Placed, page: Page): Promise<Outcome> {
    if (this.#isBroken) return NOT_RUN;
    const { example } = placed;
    const { uses } = page.state(pageExamples);
    const digest = createHash("sha1").update(this.#digest).update(JSON.stringify(example)).digest("hex");
    const use = (uses.get(digest) ?? 0) + 1;
    uses.set(digest, use);

    let outcome = NOT_RUN;
    try {
      outcome = await page.cache([digest, use], () => this.#runIfAffected(placed, [digest, use], page));
    } finally {
      if (outcome.ended || !outcome.isSound) await this.close();
    }
    if (outcome.leftover) {
      page.warn(
        `The example left ${outcome.leftover} running after its last line. Wait for it or stop it there, or its output may be lost.`,
        { rule: "example-leftover" },
      );
    }
    if (outcome.isSound && !outcome.ended) {
      this.#history.push(placed);
      this.#digest = digest;
    } else if (example.store) {
      this.#isBroken = true;
    }
    return outcome;
  }

  async close(): Promise<void> {
    await this.#session?.close();
    this.#session = undefined;
    this.#linker = undefined;
  }

  /** A module that it imports may have changed only where the example cannot reach. */
  async #runIfAffected(placed: Placed, key: Json[], page: Page): Promise<Outcome> {
    if (this.#language.runtime !== "node") return this.#runInProcess(placed, page);
    const { fingerprintOf, Linker, tryInRealm } = await import("./program/index.js");
    const examples = [...this.#history, placed].map(({ example }) => example);
    this.#linker ??= new Linker(page);
    const program = await this.#linker.link(examples, page);
    if (!program) return this.#runInProcess(placed, page);
    const fingerprint = program.modules.length > examples.length && fingerprintOf(program);
    const run = async (): Promise<Outcome> => {
      const result = await tryInRealm(placed.example, program, page);
      return result
        ? { ...result, isSound: true }
        : this.#runInProcess(placed, page, fingerprint ? program : undefined);
    };
    return fingerprint ? page.cache([...key, fingerprint], run) : run();
  }

  async #runInProcess(placed: Placed, page: Page, fingerprinted?: Program): Promise<Outcome> {
    const { Session } = await import("./process/session.js");
    this.#session ??= new Session(this.#language, (this.#history[0] ?? placed).example, page);
    const session = this.#session;
    const all = [...this.#history, placed];
    let outcome = NOT_RUN;
    for (const next of all.slice(session.count)) {
      const result = await session.run(next.example);
      if (next.example.store && result.ended)
        result.failure ??= failure(
          "example-failed",
          "It ended its process, so it has no variables to store.",
        );
      const isSound = judge(result, all.slice(0, all.indexOf(next) + 1), page);
      // Its stack has done its job, and holds absolute paths.
      if (result.failure) result.failure.stack = "";
      if (next === placed) outcome = { ...result, isSound };
      else if (!isSound) {
        this.#isBroken = true;
        break;
      }
    }
    session.record(page, fingerprinted);
    return outcome;
  }
}
