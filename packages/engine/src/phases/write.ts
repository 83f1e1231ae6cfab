import type { SiteFacts } from "../facts/fact-tables.js";
import type { Task } from "../pool/tasks.js";
import type { Step } from "../steps/step.js";
import { OutputContext } from "../write/output-context.js";
import { type Claim, type Published, publish } from "../write/publish.js";
import type { Stale } from "./ledger.js";
import { type Run, runHere, runOnPool } from "./run.js";

/** The resolve phase, with the part of the write phase that is done page by page. */
export async function resolvePages(run: Run, facts: SiteFacts): Promise<void> {
  const { world, writing } = run;
  const stale = [...world.trees].flatMap(([name, tree]): Array<[Stale, Task]> => {
    const step = writing.review(world, "write", name);
    return step ? [[step, { kind: "write", name, tree }]] : [];
  });
  await runOnPool(run, writing, stale, facts);
  for (const name of world.trees.keys()) {
    const result = writing.get("write", name)?.result;
    if (result) world.results.set(name, result);
  }
}

async function writeSite(step: Step): Promise<undefined> {
  const { registry, project } = step.world;
  const { plugin, value: builder, info } = await registry.builder();
  const target = {
    pageName: project.settings.root,
    file: undefined,
    builder: info,
  };
  for (const writer of [{ name: plugin, writeSite: builder.writeSite?.bind(builder) }, ...registry.plugins]) {
    const output = new OutputContext(step, target, { plugin: writer.name, place: undefined });
    await output.attempt('its "writeSite" hook', () => writer.writeSite?.(output));
  }
}

/** The rest of the write phase: the files of the whole site, and then the move of every file into place. */
export async function write(run: Run): Promise<Published> {
  const { world, writing } = run;
  const site = await runHere(run, "write", writeSite);
  const claims = [...world.trees.keys()].map(
    (name): Claim => [`the page "${name}"`, writing.get("write", name)?.outputs ?? []],
  );
  claims.push(["the site as a whole", site?.outputs ?? []]);
  return publish(world, claims, () => writing.lastOutputs(), run.diagnostics);
}
