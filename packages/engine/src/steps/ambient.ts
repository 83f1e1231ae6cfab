// Ambient inputs are those that the site's own code reads behind the engine's back, as a remark plugin does. Such
// code may keep what it read for later pages, so they are inputs of the whole build and not of one step.
import { type Aspect, probe } from "../files/probe.js";
import { type Input, inputKey, parseInputKey } from "./inputs.js";
import type { StepRecord } from "./step.js";
import type { World } from "./world.js";

/** A path is absolute. The variable with the empty name stands for them all. */
export type Use = { path: string; aspect: Aspect | "write" } | { variable: string };

const WRITE = "write";

const pathIn = (key: string): string | undefined =>
  key.startsWith("probe:") ? parseInputKey(key)[1] : undefined;

/** Leaves out the files that the step has recorded itself, unless it looks through pages other than its own. */
function unrecorded(uses: Map<string, string>, { inputs }: StepRecord, { registry }: World): Input[] {
  const recorded = new Set(inputs.map(([key]) => key));
  const pages = new Set([...uses.keys()].map(pathIn).filter((path) => path && registry.syntaxOf(path)));
  return [...uses].filter(([key]) => {
    const path = pathIn(key);
    return path === undefined || !recorded.has(inputKey("file", path)) || (pages.size > 1 && pages.has(path));
  });
}

/** Runs a step, and adds its ambient inputs to its record. */
export async function observed(world: World, run: () => Promise<StepRecord>): Promise<StepRecord> {
  if (!world.project.observe) return run();
  const uses = new Map<string, string>();
  const note = (use: Use): void => {
    if ("variable" in use) {
      const key = inputKey("environment", use.variable);
      uses.set(key, world.hash(key) ?? "");
      return;
    }
    const key = inputKey("probe", world.files.pathOf(use.path), use.aspect);
    if (!uses.has(key)) uses.set(key, use.aspect === WRITE ? WRITE : probe(use.path, use.aspect));
  };
  const record = await world.project.observe(note, run);
  return uses.size === 0 ? record : { ...record, ambient: unrecorded(uses, record, world) };
}

/** Moves the ambient inputs out of records, into one list. A file that the code itself writes is none. */
export function gatherAmbient(earlier: Input[], records: Iterable<StepRecord>): Input[] {
  const inputs = new Map(earlier);
  for (const record of records) {
    if (!record.ambient) continue;
    for (const [key, hash] of record.ambient) if (!inputs.has(key)) inputs.set(key, hash);
    record.ambient = undefined;
  }
  const written = new Set([...inputs].flatMap(([key, hash]) => (hash === WRITE ? pathIn(key) : [])));
  return [...inputs].filter(([key]) => !written.has(pathIn(key)));
}
