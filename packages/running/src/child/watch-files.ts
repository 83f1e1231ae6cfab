import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Access } from "../protocol.js";
import { callersOf, isInstalled } from "./callers.js";

/** Is told of a use before it is made. `callers` names the scripts that led to it, innermost first. */
type Note = (access: Access, path: string, callers: () => string[]) => void;

/** What each function of `fs` does to its first arguments. */
const ACCESSES: Record<string, Access[] | "by flags"> = {
  open: "by flags",
  readFile: ["read"],
  openAsBlob: ["read"],
  createReadStream: ["read"],
  stat: ["exists"],
  lstat: ["exists"],
  access: ["exists"],
  exists: ["exists"],
  readdir: ["list"],
  opendir: ["list"],
  copyFile: ["read", "write"],
  cp: ["read", "write"],
  writeFile: ["write"],
  appendFile: ["append"],
  truncate: ["write"],
  rename: ["write", "write"],
  rm: ["write"],
  unlink: ["write"],
};

function accessOf(flags: unknown): Access {
  if (typeof flags === "string") {
    if (flags.includes("a")) return "append";
    return flags.includes("w") ? "write" : flags.includes("+") ? "update" : "read";
  }
  const { O_APPEND, O_WRONLY, O_RDWR } = fs.constants;
  if (typeof flags !== "number") return "read";
  if (flags & O_APPEND) return "append";
  return flags & O_WRONLY ? "write" : flags & O_RDWR ? "update" : "read";
}

function pathOf(file: unknown): string | undefined {
  if (file instanceof URL) return file.protocol === "file:" ? fileURLToPath(file) : undefined;
  return typeof file === "string" || Buffer.isBuffer(file) ? resolve(String(file)) : undefined;
}

/** Most callers of `stat` ask only whether they have a folder. One that asks for a size or time depends on more. */
function watchStats(result: unknown, onDetail: () => void): unknown {
  if (result instanceof Promise) return result.then((stats) => watchStats(stats, onDetail));
  if (typeof result !== "object" || result === null) return result;
  return new Proxy(result, {
    get(stats, key): unknown {
      if (typeof key === "string" && /^(size|[cm]time)/.test(key)) onDetail();
      return Reflect.get(stats, key);
    },
  });
}

function watched(name: string, original: () => unknown, note: Note): () => unknown {
  const accesses = ACCESSES[name] ?? [];
  function apply(target: () => unknown, self: unknown, parameters: unknown[]): unknown {
    const [file, options] = parameters;
    const flags = accesses === "by flags" ? (options ?? "r") : Object(parameters[2]).flag;
    const used = flags === undefined ? (accesses as Access[]) : [accessOf(flags)];
    for (const [index, access] of used.entries()) {
      const path = pathOf(parameters[index]);
      const isDeep = access === "list" && Object(options).recursive;
      if (path !== undefined && !isInstalled(path))
        note(isDeep ? "walk" : access, path, () => callersOf(apply));
    }
    const path = name.endsWith("stat") ? pathOf(file) : undefined;
    if (path === undefined || isInstalled(path)) return Reflect.apply(target, self, parameters);

    const onDetail = (): void => note("stat", path, () => callersOf(onDetail).slice(1));
    const callback = parameters.at(-1);
    if (typeof callback !== "function") return watchStats(Reflect.apply(target, self, parameters), onDetail);
    const relay = (error: unknown, stats: unknown): unknown => callback(error, watchStats(stats, onDetail));
    return Reflect.apply(target, self, parameters.with(-1, relay));
  }
  return new Proxy(original, { apply });
}

/** From now on, tells of each file outside `node_modules` that any code on this thread uses through `node:fs`. */
export function watchFiles(note: Note): void {
  for (const name of Object.keys(ACCESSES)) {
    const spellings = [
      [fs, name],
      [fs, `${name}Sync`],
      [fs.promises, name],
    ] as const;
    for (const [owner, key] of spellings) {
      const original = Reflect.get(owner, key);
      if (typeof original === "function") Reflect.set(owner, key, watched(name, original, note));
    }
  }
  syncBuiltinESMExports();
}
