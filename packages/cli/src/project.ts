import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { boundaryOf, contains, hashOf, hashValue, type Project } from "@shedu/engine/host";
import type { CompiledConfig } from "./config/compiled.js";
import { evaluateConfig } from "./config/evaluate.js";
import { type Config, checkPlugins } from "./config/schema.js";
import type { Target } from "./options.js";
import { hints, preset } from "./preset.js";

/** All that a thread needs to make the project. It is plain data, so that it can be sent to a worker. */
export interface ProjectSource {
  target: Target;
  compiled: CompiledConfig | undefined;
}

const LOCK_FILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];

/** The nearest lock file stands for the versions of all the packages that plugins and examples import. */
function hashPackages(source: string): string[] {
  const boundary = boundaryOf(source);
  for (
    let folder = source;
    contains(boundary, folder) && dirname(folder) !== folder;
    folder = dirname(folder)
  ) {
    const locks = LOCK_FILES.map((name) => join(folder, name)).filter(existsSync);
    if (locks.length > 0) return locks.map((lock) => hashOf(readFileSync(lock)));
  }
  return [];
}

/** Options may hold anything, such as a client that refers back to itself. */
function withoutCycles(value: unknown, seen: Set<unknown> = new Set()): unknown {
  if (typeof value !== "object" || value === null || value instanceof RegExp || value instanceof Date)
    return value;
  if (seen.has(value)) return "seen";
  seen.add(value);
  // A plugin's own file is covered where it is read, and its URL would tie the key to this folder.
  if (value instanceof URL) return value.protocol === "file:" ? basename(value.pathname) : value.href;
  const entries = value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value);
  return entries.map(([key, item]) => [withoutCycles(key, seen), withoutCycles(item, seen)]);
}

/** `code` is whatever tells this config's code from another's. */
export function projectOf(target: Target, config: Config, code: unknown): Project {
  const {
    title = "Documentation",
    url,
    language = "en",
    root = "index",
    tags = [],
    nitpicky = false,
  } = config;
  const added = checkPlugins(config.plugins);
  // The values count as well as the code, since a config may compute them from anything.
  const values = { ...config, plugins: added.map(({ name, options }) => ({ name, options })) };
  return {
    ...target,
    settings: {
      title,
      url: url?.replace(/\/?$/, "/"),
      language: language.replaceAll("_", "-"),
      root,
      tags,
      nitpicky,
    },
    plugins: [...preset(config), ...added],
    key: hashValue([SHEDU_BUILD, hashPackages(target.source), code, withoutCycles(values)]),
    exclude: config.exclude ?? [],
    allowedFolders: (config.allowedFolders ?? []).map((folder) => resolve(target.source, folder)),
    phrases: config.phrases ?? {},
    hints,
  };
}

export async function loadProject({ target, compiled }: ProjectSource): Promise<Project> {
  if (!compiled) return projectOf(target, {}, undefined);
  const { config, variables } = await evaluateConfig(compiled, target.source);
  return projectOf(target, config, [compiled.inputs, variables.map((name) => [name, process.env[name]])]);
}
