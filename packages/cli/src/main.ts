#!/usr/bin/env node
import { BuildFault, messageOf, UsageFault } from "@shedu/engine/host";
import { CommanderError } from "commander";
import { program } from "./program.js";
import { tuneV8 } from "./tune-v8.js";

/** Returns the exit code. */
function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (process.env.SHEDU_DEBUG) console.error(error);
  const advice = error instanceof BuildFault ? "" : " (set SHEDU_DEBUG=1 to see where)";
  console.error(
    `shedu: error: ${messageOf(error)}${advice} [${error instanceof UsageFault ? "bad-usage" : "build-failure"}]`,
  );
  return error instanceof UsageFault ? 2 : 1;
}

let isRunning = true;
process.on("uncaughtException", (error) => {
  isRunning = false;
  process.exit(reportFailure(error));
});
// Whoever reads the output, such as `head`, may stop early.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

// A config may call `process.exit`, or await what never comes. Node would end with no word.
process.once("exit", () => {
  if (isRunning)
    process.exitCode = reportFailure(
      new BuildFault("The config or a plugin stopped the command before it was done."),
    );
});

tuneV8();
try {
  await program().parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
isRunning = false;
// A timer or socket that a plugin left open must not keep the command from ending.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((flushed) => stream.write("", flushed))),
);
process.exit();
