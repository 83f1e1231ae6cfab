import { FactBase } from "../facts/fact-base.js";
import { FactTables } from "../facts/fact-tables.js";
import { messageOf } from "../faults.js";
import type { Project } from "../project.js";
import { Registry } from "../registry.js";
import { type BuildMark, World } from "../steps/world.js";
import { type Progress, type Round, work } from "./tasks.js";

export interface WorkerStart {
  /** What the host needs to load the project. */
  data: unknown;
  key: string;
  build: BuildMark;
}

/** Returns a function that gives the entries added to a map since it was last called. */
function additions<Value>(): (map: Map<string, Value>) => Array<[string, Value]> {
  const sent = new Set<string>();
  return (map) => (map.size === sent.size ? [] : [...map].filter(([key]) => !sent.has(key) && sent.add(key)));
}

/**
 * The body of a worker thread. `load` must make the same project as the main thread has.
 * Any exception ends the thread, and the main thread takes over its tasks.
 */
export async function serve<Data>(load: (data: Data) => Promise<Project>): Promise<void> {
  const { parentPort, workerData } = process.getBuiltinModule("node:worker_threads");
  const { data, key, build } = workerData as WorkerStart;
  const project = await load(data as Data);
  if (project.key !== key) throw new Error("The config changed while the build was starting");
  const world = new World(project, new Registry(project), build);
  const newLookups = additions<Progress["lookups"][number][1]>();
  const newStaged = additions<string>();

  const run = async (round: Round): Promise<void> => {
    if (round.facts) world.facts = new FactBase(new FactTables(round.facts, world.blobs.read), world);
    const records: Progress["records"] = [];
    const report = (): void => {
      const { used } = world.files.fingerprints;
      const progress: Progress = {
        round: round.id,
        records: records.splice(0),
        sources: [...used.values()],
        lookups: newLookups(world.facts.lookups),
        staged: newStaged(world.staging.staged),
      };
      used.clear();
      parentPort?.postMessage(progress);
    };
    // The port would keep the thread from ever being idle.
    parentPort?.unref();
    await world.registry.waits.during(() =>
      work(round, world, (index, record) => records.push([index, record]), report),
    );
    parentPort?.ref();
    report();
  };
  parentPort?.on("message", (round: Round) => run(round).catch(() => process.exit(1)));
  process.on("unhandledRejection", (stray) => parentPort?.postMessage({ stray: messageOf(stray) }));
}
