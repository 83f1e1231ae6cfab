import { check } from "./phases/check.js";
import { findSources } from "./phases/init.js";
import { read } from "./phases/read.js";
import type { Run } from "./phases/run.js";
import { resolvePages, write } from "./phases/write.js";
import type { Published } from "./write/publish.js";

/** A whole build. Each phase redoes only the steps whose recorded inputs have changed. */
export async function build(run: Run): Promise<Published> {
  const sources = findSources(run);
  const facts = await read(run, sources);
  await check(run);
  await resolvePages(run, facts);
  return write(run);
}
