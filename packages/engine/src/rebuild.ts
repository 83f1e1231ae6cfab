import { build } from "./build.js";
import type { Cache } from "./cache/cache.js";
import { holds, refreshed, type Summary, summarize } from "./cache/summary.js";
import { listPageFiles } from "./phases/init.js";
import { Ledger, type Redone } from "./phases/ledger.js";
import type { BuildProgress, Run } from "./phases/run.js";
import { Pool, type WorkerSource } from "./pool/pool.js";
import type { Profiler } from "./profile.js";
import { gatherAmbient } from "./steps/ambient.js";
import { whyStale } from "./steps/step.js";
import type { World } from "./steps/world.js";
import type { Published } from "./write/publish.js";

export interface RebuildOptions {
  jobs: number;
  /** Without it, all the work is done on this thread. */
  worker?: WorkerSource;
  /** The absolute paths at or under which a watcher has seen changes. Other files are taken on trust. */
  touched?: readonly string[];
  onProgress?(progress: BuildProgress): void;
}

export interface Rebuilt extends Published {
  summary: Summary;
  redone: Redone[];
}

/** Brings the output up to date, and puts in the cache what the next build needs. `whyIgnored` starts from nothing. */
export async function rebuild(
  world: World,
  cache: Cache,
  options: RebuildOptions & { profiler: Profiler },
  whyIgnored: string | undefined,
): Promise<Rebuilt> {
  const { pageFiles, links } = listPageFiles(world.project, world.registry);
  const last = whyIgnored || options.touched ? undefined : cache.summary.load();
  if (last && holds(last, world, { pageFiles, links })) {
    const fresher = refreshed(last, world);
    if (fresher) cache.summary.put(fresher);
    return { summary: last, redone: [], written: [], removed: [] };
  }

  const { key } = world.project;
  const shelves = whyIgnored ? [] : [cache.read.load(), cache.write.load()];
  const earlier = shelves.flatMap((shelf) => (shelf?.key === key ? shelf.ambient : []));
  const whyNew = whyIgnored ?? whyStale({ inputs: earlier, outputs: [] }, world);
  const [reading, writing] = [
    new Ledger(cache.read, world.blobs.read, key, whyNew),
    new Ledger(cache.write, world.blobs.write, key, whyNew),
  ];
  const pool = new Pool(world, options.jobs, options.worker);
  const run: Run = {
    world,
    pool,
    profiler: options.profiler,
    reading,
    writing,
    pageFiles,
    links,
    diagnostics: [],
    onProgress: (progress) => options.onProgress?.(progress),
  };
  const published = await build(run).finally(() => pool.close());
  world.flush();
  const ambient = gatherAmbient(whyNew ? [] : earlier, [
    ...reading.records.values(),
    ...writing.records.values(),
  ]);
  const summary = summarize(run, ambient);
  reading.shelve(ambient);
  writing.shelve(ambient);
  cache.summary.put(summary);
  return { ...published, summary, redone: [...reading.redone, ...writing.redone] };
}
