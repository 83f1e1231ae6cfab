import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fork from "../assets/shedu_fork.py";
import inputs from "../assets/shedu_inputs.py";

/** The source of the module `shedu_fork`, which makes a Python script's process reusable by a `Workshop`. */
export const PYTHON_FORK: string = fork;

/** Writes each source as the module `shedu_NAME`, beside `shedu_inputs`, with which a script reports what it reads. */
export function writePythonModules(folder: string, sources: Record<string, string> = {}): void {
  for (const [name, text] of Object.entries({ inputs, ...sources }))
    writeFileSync(join(folder, `shedu_${name}.py`), text);
}
