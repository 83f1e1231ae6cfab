import type { Recording, Step } from "./step.js";
import { whyStale } from "./step.js";

interface Made {
  value: unknown;
  recording: Recording;
  isPending: boolean;
}

/** What `context.load` has made on one thread. Each step that uses a value depends on all that its making read. */
export class Loaded {
  readonly #made = new Map<string, Made>();

  get<Value>(name: string, step: Step, make: () => Value): Value {
    const made = this.#made.get(name);
    if (made?.isPending) {
      const again = (): Value => this.get(name, step, make);
      return (made.value as Promise<unknown>).then(again, again) as Value;
    }
    const inputs = [...(made?.recording.inputs ?? [])];
    if (!made?.recording.reusable || whyStale({ inputs, outputs: [] }, step.world))
      return this.#make(name, step, make);
    for (const input of inputs) step.recordInput(...input);
    return made.value as Value;
  }

  /** Ends the values that hold something open. */
  release(): void {
    for (const name of this.#made.keys()) this.#dispose(name);
  }

  #dispose(name: string): void {
    const value = this.#made.get(name)?.value as Partial<Disposable> | undefined;
    if (!value?.[Symbol.dispose]) return;
    this.#made.delete(name);
    value[Symbol.dispose]?.();
  }

  #make<Value>(name: string, step: Step, make: () => Value): Value {
    this.#dispose(name);
    const made: Made = { value: undefined, recording: step.startRecording(), isPending: false };
    const end = (): void => {
      made.isPending = false;
      step.stopRecording(made.recording);
    };
    try {
      made.value = make();
      made.isPending = made.value instanceof Promise;
      this.#made.set(name, made);
      return made.value as Value;
    } finally {
      if (made.value instanceof Promise) made.value.then(end, end);
      else end();
    }
  }
}
