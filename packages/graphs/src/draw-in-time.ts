import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { InputError } from "@shedu/engine";
import type { Drawing } from "./draw.js";

/** Draws a graph, or throws once `timeout` seconds have passed. */
export async function drawInTime(dot: string, layout: string, timeout: number): Promise<Drawing> {
  const script = new URL("./graphviz-worker.js", import.meta.url);
  const worker = new Worker(script, { workerData: { dot, layout }, execArgv: [] });
  const signal = AbortSignal.timeout(Math.ceil(timeout * 1000));
  try {
    const [drawing] = await once(worker, "message", { signal });
    return drawing;
  } catch (error) {
    const cause = signal.aborted
      ? `the layout was stopped after ${timeout} s. To allow more, set "timeout".`
      : `the layout failed: ${(error as Error).message}`;
    throw new InputError(`Graphviz: ${cause}`, { rule: signal.aborted ? "graph-timeout" : "bad-graph" });
  } finally {
    await worker.terminate();
  }
}
