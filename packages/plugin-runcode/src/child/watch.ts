import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Access } from "../protocol.js";
import { isInstalled, noteFile, send } from "./channel.js";

/** What each function of `fs` does to its first arguments. Streams go through `open`. */
const ACCESSES: Record<string, Access[] | "by flags"> = {
  open: "by flags",
  readFile: ["read"],
  openAsBlob: ["read"],
  stat: ["stat"],
  lstat: ["stat"],
  access: ["exists"],
  exists: ["exists"],
  readdir: ["list"],
  opendir: ["list"],
  copyFile: ["read", "write"],
  cp: ["read", "write"],
  writeFile: ["write"],
  appendFile: ["write"],
  truncate: ["write"],
  rename: ["write", "write"],
  rm: ["write"],
  unlink: ["write"],
};

function accessOf(flags: unknown): Access {
  if (typeof flags === "string")
    return /[wa]/.test(flags) ? "write" : flags.includes("+") ? "update" : "read";
  const { O_WRONLY, O_RDWR } = fs.constants;
  if (typeof flags !== "number") return "read";
  return flags & O_WRONLY ? "write" : flags & O_RDWR ? "update" : "read";
}

function pathOf(file: unknown): string | undefined {
  if (file instanceof URL) return file.protocol === "file:" ? fileURLToPath(file) : undefined;
  return typeof file === "string" || Buffer.isBuffer(file) ? resolve(String(file)) : undefined;
}

/** Tells Shedu of each file that is used through `node:fs`, by the example or by anything that it imports. */
export function watchFiles(): void {
  const seen = new Set<string>();
  const note = (access: Access, file: unknown): void => {
    const path = pathOf(file);
    if (path === undefined || isInstalled(path) || seen.has(access + path)) return;
    seen.add(access + path);
    noteFile(access, path);
  };
  for (const [name, accesses] of Object.entries(ACCESSES)) {
    const spellings = [
      [fs, name],
      [fs, `${name}Sync`],
      [fs.promises, name],
    ] as const;
    for (const [owner, key] of spellings) {
      const original = Reflect.get(owner, key);
      if (typeof original !== "function") continue;
      const apply = (target: () => unknown, self: unknown, parameters: unknown[]): unknown => {
        const used = accesses === "by flags" ? [accessOf(parameters[1])] : accesses;
        for (const [index, access] of used.entries()) note(access, parameters[index]);
        return Reflect.apply(target, self, parameters);
      };
      Reflect.set(owner, key, new Proxy(original, { apply }));
    }
  }
  syncBuiltinESMExports();
}

/** Tells Shedu of each environment variable that is read. */
export function watchEnvironment(): void {
  const seen = new Set<string>();
  // A copy of the whole environment, made for another program, is no reading of each variable.
  const copying = new Set<string>();
  const note = (name: string | symbol): void => {
    if (typeof name === "symbol" || copying.delete(name) || seen.has(name)) return;
    seen.add(name);
    send({ type: "variable", name });
  };
  process.env = new Proxy(process.env, {
    get(variables, name): unknown {
      note(name);
      return Reflect.get(variables, name);
    },
    has(variables, name): boolean {
      note(name);
      return name in variables;
    },
    set: (variables, name, value) => Reflect.set(variables, name, value),
    ownKeys(variables): string[] {
      const names = Object.keys(variables);
      for (const name of names) copying.add(name);
      queueMicrotask(() => copying.clear());
      return names;
    },
  });
}
