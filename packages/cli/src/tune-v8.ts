import { setFlagsFromString } from "node:v8";

/**
 * V8 expects a program to run for long and to leave cores free. A build lasts seconds and uses them all, so there
 * its optimizing compiler took a quarter of the processor time. Only the command does this: `build()` leaves its
 * host's process as it is.
 */
export function tuneV8(): void {
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--no-parallel-scavenge");
  // Little of a build's heap stays alive, yet each thread's would grow to four times that before it is collected.
  setFlagsFromString("--heap-growing-percent=100");
  // Later versions have no such flag.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=400000");
}
