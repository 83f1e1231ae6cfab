import { now } from "@shedu/engine/host";
import type { BuildOptions } from "../options.js";
import type { BuildResult } from "../session.js";
import { displayPath, printMessages } from "./messages.js";
import { formatProfile } from "./profile.js";

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

const duration = (milliseconds: number): string =>
  milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;

function summary({ messages, pages, redone, output, exitCode }: BuildResult, elapsed: number): string {
  const errors = messages.filter(({ fatal }) => fatal).length;
  const warnings = messages.length - errors;
  const touched = new Set(redone.flatMap(({ page }) => page ?? [])).size;
  const problems = [errors > 0 ? count(errors, "error") : [], warnings > 0 ? count(warnings, "warning") : []]
    .flat()
    .join(" and ");
  const cached = touched < pages ? ` (${touched} redone)` : "";
  const verdict = exitCode !== 0 && errors === 0 ? " Warnings fail this build." : "";
  return `Built ${count(pages, "page")}${cached} into ${displayPath(output)} in ${duration(elapsed)}${problems && `, with ${problems}`}.${verdict}`;
}

/** Tells the user of builds: progress on a terminal, then the messages and one line of summary. */
export class Reporter {
  readonly #quiet: boolean;
  readonly #explain: boolean;
  /** The clock counts from the start of the process, which is when the first build began for the user. */
  #start: number | undefined = 0;
  #lastDrawn = 0;

  constructor({ quiet = false, explain = false }: { quiet?: boolean; explain?: boolean }) {
    this.#quiet = quiet;
    this.#explain = explain;
  }

  readonly onProgress: BuildOptions["onProgress"] = ({ phase, done, total }) => {
    const time = now();
    this.#start ??= time;
    if (this.#quiet) return;
    if (phase === "wait") console.log("Waiting for another build of this site to finish.");
    else if (process.stderr.isTTY && time - Math.max(this.#lastDrawn, this.#start) > 100) {
      this.#lastDrawn = time;
      process.stderr.write(`\r\x1b[K${phase === "read" ? "Reading" : "Writing"} ${done}/${total}`);
    }
  };

  onBuild(result: BuildResult): void {
    const time = now();
    if (this.#lastDrawn > 0) process.stderr.write("\r\x1b[K");
    if (this.#explain) {
      const lines = result.redone.map(
        ({ phase, page = "(the whole site)", reason }) => `${phase} ${page}: ${reason}`,
      );
      console.log(
        [...lines, ...result.removed.map((path) => `remove ${path}: nothing writes it now`)].join("\n") ||
          "Nothing was redone.",
      );
    }
    if (result.profile) console.log(formatProfile(result.profile));
    printMessages(result.messages);
    if (!this.#quiet && result.pages > 0) console.log(summary(result, time - (this.#start ?? time)));
    this.#start = undefined;
    this.#lastDrawn = 0;
  }
}
