import { setFlagsFromString } from "node:v8";

/**
 * V8 expects a program to run for long and to leave cores free. A build lasts seconds and uses them all, so there
 * its optimizing compiler took a quarter of the processor time. Only the command does this: `build()` leaves its
 * host's process as it is.
 */
export function tuneCompiler(): void {
  setFlagsFromString("--no-turbo-inlining");
  // Later versions have no such flag.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=400000");
}
