import { basename, resolve } from "node:path";
import { type Diagnostic, hashValue, type Project } from "@shedu/engine/host";
import { checkPlugins } from "./config/check-plugins.js";
import type { CompiledConfig } from "./config/compiled.js";
import { type ConfigReads, setVariables, type Variables } from "./config/config-reads.js";
import { type Evaluated, evaluateConfig, keyPlace } from "./config/evaluate.js";
import { standardTag } from "./config/languages.js";
import type { Config } from "./config/schema.js";
import { traceOf } from "./config/trace.js";
import { type Edition, editionsOf } from "./editions/editions.js";
import type { Projects } from "./editions/engines.js";
import type { Target } from "./options.js";
import { arePackagesOutdated, hashPackages, OUTDATED } from "./packages.js";
import { hints, preset } from "./preset.js";

/** All that a thread needs to make the project. It is plain data, so that it can be sent to a worker. */
export interface ProjectSource {
  target: Target;
  compiled: CompiledConfig | undefined;
  /** The variables that an earlier run of the config has changed, as it found them. */
  restore?: Variables;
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

/** `code` is whatever tells this config's code from another's. `file` is the config's, from the source folder. */
function projectOf(
  { target, config, settings, plugins }: Edition,
  { trace, observe }: Evaluated,
  code: unknown,
  file?: string,
): Project {
  const {
    title = "Documentation",
    url,
    language = "en",
    root = "index",
    tags = [],
    nitpicky = false,
    renames,
  } = config;
  const { plugins: added, warnings } = checkPlugins(config.plugins);
  const warningOf = (message: string): Diagnostic => {
    const place =
      file === undefined
        ? undefined
        : { line: 1, column: 1, ...keyPlace(message, resolve(target.source, file)), file };
    return { severity: "warning", rule: "bad-config", message, place };
  };
  // It is a setting, and part of the key, because a page may ask for an address while it is read.
  const addresses = target.builder === "dirhtml" ? "folder" : (config.addresses ?? "file");
  // The values count as well as the code, since a config may compute them from anything.
  const values = {
    ...config,
    addresses,
    plugins: [...plugins, ...added].map(({ name, options }) => ({ name, options })),
  };
  return {
    ...target,
    settings: {
      title,
      url: url?.replace(/\/?$/, "/"),
      addresses,
      language: standardTag(language),
      root,
      tags,
      nitpicky,
      ...(renames && { renames }),
      ...settings,
    },
    plugins: [...plugins, ...preset(config), ...added],
    key: hashValue([SHEDU_BUILD, hashPackages(target.source), code, settings, withoutCycles(values)]),
    exclude: config.exclude ?? [],
    suffixes: config.suffixes,
    silence: config.silence,
    allowedFolders: (config.allowedFolders ?? []).map((folder) => resolve(target.source, folder)),
    phrases: config.phrases ?? {},
    hints,
    warnings: warnings.map(warningOf),
    trace,
    observe,
  };
}

function projectsOf(target: Target, evaluated: Evaluated, code: unknown, file?: string): Projects {
  const [original, ...translations] = editionsOf(evaluated.config, target);
  const project = (edition: Edition): Project => projectOf(edition, evaluated, code, file);
  return [project(original), ...translations.map(project)];
}

const plainTrace: Project["trace"] = (error) => traceOf(error, { maps: new Map(), source: "." });

/** For a config that a program hands over. Its code cannot be hashed, so no cache is of use to it. */
export async function inlineProjects(target: Target, config: Config, isWatched: boolean): Promise<Projects> {
  const observe = isWatched ? (await import("./config/observe.js")).observerOf(target) : undefined;
  return projectsOf(target, { config, trace: plainTrace, observe }, Math.random());
}

/** For a config whose host can tell its `code` from another's, and so has a use for the cache. */
export const keyedProject = (target: Target, config: Config, code: unknown): Project =>
  projectsOf(target, { config, trace: plainTrace }, code)[0];

export async function loadProjects({
  target,
  compiled,
  restore = {},
}: ProjectSource): Promise<{ projects: Projects; reads?: ConfigReads }> {
  if (!compiled) return { projects: projectsOf(target, { config: {}, trace: plainTrace }, undefined) };
  setVariables(restore);
  const isOutdated = arePackagesOutdated(compiled, target.source);
  const evaluated = await evaluateConfig(compiled, target);
  const { reads } = evaluated;
  // What outdated code makes is kept under a key that no new process has.
  const [project, ...translations] = projectsOf(
    target,
    evaluated,
    [compiled.inputs, reads?.digest(target.source), isOutdated],
    compiled.file,
  );
  const message =
    "Installed packages have changed, and this process still runs the old ones. Start it again.";
  const outdated: Diagnostic[] = isOutdated ? [{ severity: "warning", rule: OUTDATED, message }] : [];
  return { projects: [{ ...project, warnings: [...project.warnings, ...outdated] }, ...translations], reads };
}
