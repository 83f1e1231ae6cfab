import { dirname, join } from "node:path";
import type { Inputs } from "@shedu/running";
import type { TransformOptions } from "esbuild";
import { getTsconfig } from "get-tsconfig";

/** The options that change what code does. The others only make the compiler stricter, or arrange its output. */
const MEANINGFUL = [
  "experimentalDecorators",
  "jsx",
  "jsxFactory",
  "jsxFragmentFactory",
  "jsxImportSource",
  "target",
  "useDefineForClassFields",
];

export type Tsconfig = TransformOptions["tsconfigRaw"];

/** What the nearest `tsconfig.json` says of compiling a folder's files. It and those that it extends become inputs. */
export function tsconfigOf(start: string, inputs: Inputs): Tsconfig {
  const reads = new Map<string, unknown>();
  for (let folder = start; dirname(folder) !== folder; folder = dirname(folder))
    inputs.noteRead(join(folder, "tsconfig.json"));
  try {
    const options = Object.entries(getTsconfig(start, undefined, reads)?.config.compilerOptions ?? {});
    return { compilerOptions: Object.fromEntries(options.filter(([name]) => MEANINGFUL.includes(name))) };
  } catch {
    // It extends a package that is not installed. Neither is TypeScript needed to run examples.
    return undefined;
  } finally {
    for (const key of reads.keys()) {
      const [, path] = /^(?:readFileSync|existsSync):(.+?)(?::utf8)?$/.exec(key) ?? [];
      if (path) inputs.noteRead(path);
    }
  }
}
