import { check } from "./phases/check.js";
import { findSources } from "./phases/init.js";
import { read } from "./phases/read.js";
import type { Run } from "./phases/run.js";
import { resolvePages, write } from "./phases/write.js";
import type { Published } from "./write/publish.js";

/** A whole build. Each phase redoes only the steps whose recorded inputs have changed. */
export async function build(run: Run): Promise<Published> {
  const { profiler } = run;
  const sources = await profiler.time("init", () => findSources(run));
  const facts = await profiler.time("read", () => read(run, sources));
  await profiler.time("check", () => check(run));
  await profiler.time("resolve and write pages", () => resolvePages(run, facts));
  return profiler.time("write the site", () => write(run));
}
