import { now } from "../clock.js";

/** Milliseconds, by name. */
export type Times = Array<[name: string, milliseconds: number]>;

/** Shares out one step's time among the plugins that run in it. A plugin is not charged for those that it calls. */
export class Stopwatch {
  readonly #totals = new Map<string, number>();
  readonly #running = ["(engine)"];
  #since = now();

  enter(plugin: string): void {
    this.#charge();
    this.#running.push(plugin);
  }

  leave(): void {
    this.#charge();
    this.#running.pop();
  }

  stop(): Times {
    this.#charge();
    return [...this.#totals];
  }

  #charge(): void {
    const [time, name = ""] = [now(), this.#running.at(-1)];
    this.#totals.set(name, (this.#totals.get(name) ?? 0) + time - this.#since);
    this.#since = time;
  }
}
