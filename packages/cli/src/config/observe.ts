// Importing this module puts a watch on `node:fs`, so only a config that may read files imports it.

import { AsyncLocalStorage } from "node:async_hooks";
import childProcess from "node:child_process";
import { tmpdir } from "node:os";
import { boundaryOf, contains, hashValue, realPath, type Use } from "@shedu/engine/host";
import { type Access, watchEnvironment, watchFiles } from "@shedu/running/child";
import type { Target } from "../options.js";
import { Runtime } from "./runtime.js";
import { isOwnScript } from "./trace.js";

type Note = (use: Use) => void;

interface Observer {
  note: Note;
  counts(path: string): boolean;
  /** Is given the hash of what a program printed. */
  onPrinted?(hash: string): void;
}

const observers = new AsyncLocalStorage<Observer>();

const aspectOf = (access: Access): Extract<Use, { path: string }>["aspect"] =>
  access === "append" || access === "update" ? "write" : access;

function watchPrograms(): void {
  for (const name of ["execSync", "execFileSync", "spawnSync"] as const) {
    const apply = (run: () => unknown, self: unknown, parameters: unknown[]): unknown => {
      const result = Reflect.apply(run, self, parameters);
      observers.getStore()?.onPrinted?.(hashValue(Object(result).output ?? result));
      return result;
    };
    Reflect.set(childProcess, name, new Proxy(childProcess[name] as () => unknown, { apply }));
  }
}

watchPrograms();
watchFiles((access, path, callers) => {
  const observer = observers.getStore();
  if (!observer) return;
  const caller = callers().find((script) => !script.startsWith("node:"));
  if (caller !== undefined && !isOwnScript(caller) && observer.counts(path))
    observer.note({ path, aspect: aspectOf(access) });
});

/** For a file that Shedu's own code reads on a config's behalf. */
export const noteRead = (path: string): void => observers.getStore()?.note({ path, aspect: "read" });

export function watchedRuntime(source: string): Runtime {
  const env = watchEnvironment((variable = "") => observers.getStore()?.note({ variable }));
  const watched = new Proxy(process, { get: (real, key) => (key === "env" ? env : Reflect.get(real, key)) });
  return new Runtime(source, watched, noteRead);
}

/** Returns a function that runs work, and tells of what code other than Shedu's uses in the course of it. */
export function observerOf({
  source,
  output,
  cache,
}: Target): <Result>(note: Note, work: () => Result, onPrinted?: Observer["onPrinted"]) => Result {
  const project = boundaryOf(source);
  const passing = ["/dev", "/proc", "/sys", tmpdir(), realPath(tmpdir())];
  const counts = (path: string): boolean =>
    !(contains(project, path) ? [output, cache] : [output, cache, ...passing]).some((folder) =>
      contains(folder, path),
    );
  return (note, work, onPrinted) => observers.run({ note, counts, onPrinted }, work);
}
