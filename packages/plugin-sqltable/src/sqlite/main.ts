// The process that runs one SQLite query: JSON comes in on standard input, and a line of JSON goes out.
import { readFileSync } from "node:fs";
import { Socket } from "node:net";
import { isMainThread, Worker } from "node:worker_threads";

/** A pipe that closes when Shedu is gone. */
const LIFELINE = 3;

if (isMainThread) {
  new Worker(new URL(import.meta.url));
  const { answer } = await import("./answer.js");
  console.log(JSON.stringify(await answer(JSON.parse(readFileSync(0, "utf8")))));
} else {
  // A query holds the main thread, so this one watches.
  new Socket({ fd: LIFELINE })
    .on("error", () => {})
    .on("close", () => process.kill(process.pid, "SIGKILL"))
    .resume();
}
