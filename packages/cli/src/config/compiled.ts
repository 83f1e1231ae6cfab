import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { hashOf, writeAtomically } from "@shedu/engine/host";
import { ConfigFault } from "./config-fault.js";

export const CONFIG_NAMES = ["shedu.config.ts", "shedu.config.js", "shedu.config.mjs"];
export const COMPILED_CONFIG = "compiled-config";

/** A config and its local imports as one module. Paths are from the source folder. */
export interface CompiledConfig {
  file: string;
  code: string;
  map: string;
  /** The local files and installed packages that it was made from, and their hashes. */
  inputs: Array<[path: string, hash: string]>;
  /** Whether it can reach files or the environment. One that imports only Shedu's modules need not be watched. */
  mayRead: boolean;
}

export function findConfig(source: string): string | undefined {
  const [file, other] = CONFIG_NAMES.map((name) => join(source, name)).filter(existsSync);
  if (file && other)
    throw new ConfigFault("There is more than one config here. Delete one.", { file: other }, [file, other]);
  return file;
}

export function isCurrent({ inputs }: CompiledConfig, source: string): boolean {
  try {
    return inputs.every(([path, hash]) => hashOf(readFileSync(resolve(source, path))) === hash);
  } catch {
    return false;
  }
}

function readCached(path: string): CompiledConfig | undefined {
  try {
    const [checksum, body = ""] = readFileSync(path, "utf8").split("\n");
    return checksum === hashOf(SHEDU_BUILD + body) ? JSON.parse(body) : undefined;
  } catch {
    return undefined;
  }
}

/** The site's config, compiled. That is cached, so most builds need not start the compiler. */
export async function compiledConfig(
  source: string,
  cache: string,
  fresh: boolean,
): Promise<CompiledConfig | undefined> {
  const file = findConfig(source);
  if (!file) return undefined;
  const path = join(cache, COMPILED_CONFIG);
  const cached = fresh ? undefined : readCached(path);
  if (cached && resolve(source, cached.file) === file && isCurrent(cached, source)) return cached;

  const { compileConfig } = await import("./compile.js");
  const compiled = await compileConfig(file, source);
  const body = JSON.stringify(compiled);
  try {
    writeAtomically(path, `${hashOf(SHEDU_BUILD + body)}\n${body}`);
  } catch {
    // The engine is about to write to the same folder, and reports what is wrong with it.
  }
  return compiled;
}
