import { now } from "../clock.js";

/** Milliseconds after which a hook that is no longer wanted is taken to hang. */
const PATIENCE = 3000;

/** The promises of plugins that one thread is waiting for, so that one which never settles can be named. */
export class Waits {
  readonly #open = new Map<(error: Error) => void, number>();

  for<Value>(promise: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      this.#open.set(reject, now());
      const close =
        <Outcome>(settle: (outcome: Outcome) => void) =>
        (outcome: Outcome): void => {
          this.#open.delete(reject);
          settle(outcome);
        };
      promise.then(close(resolve), close(reject));
    });
  }

  /** Runs work. Whenever the thread has nothing left that could settle a promise, the innermost wait fails. */
  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    const onIdle = (): void =>
      this.#fail([...this.#open].slice(-1), "it returned a promise that never settles");
    process.on("beforeExit", onIdle);
    try {
      return await work();
    } finally {
      process.off("beforeExit", onIdle);
    }
  }

  /** For a process that is never idle, as a preview is not. */
  giveUp(): void {
    this.#fail(
      [...this.#open].filter(([, since]) => now() - since > PATIENCE),
      "it did not finish",
    );
  }

  #fail(waits: Array<[(error: Error) => void, number]>, cause: string): void {
    for (const [reject] of waits) {
      this.#open.delete(reject);
      // As a task, so that Node tells of the next idle moment too.
      setImmediate(reject, Object.assign(new Error(cause), { stack: "" }));
    }
  }
}
