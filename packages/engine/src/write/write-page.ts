import type { BlobReference } from "../cache/blobs.js";
import { loadTree } from "../cache/stored-tree.js";
import { ResolveContext } from "../resolve/resolve-context.js";
import { resolveTree } from "../resolve/resolve-tree.js";
import { inputKey } from "../steps/inputs.js";
import { Step, type StepRecord } from "../steps/step.js";
import type { World } from "../steps/world.js";
import { OutputContext } from "./output-context.js";

export interface WriteTask {
  kind: "write";
  name: string;
  tree: BlobReference;
  memos?: BlobReference;
}

/** The resolve and write phases of one page. They are one step, so that no resolved tree need be stored. */
export async function writePage({ name, tree: stored, memos }: WriteTask, world: World): Promise<StepRecord> {
  const { plugin, value: builder, info } = await world.registry.builder();
  // Each turn of the event loop lets the other pages of a batch catch up.
  await new Promise(setImmediate);
  const step = new Step(world, world.blobs.write, memos);
  step.recordInput(inputKey("tree", name), stored[3]);
  const tree = loadTree(world.blobs.read.get(stored));

  const file = tree.position?.file;
  const target = {
    pageName: name,
    file,
    builder: info,
    tree,
  };
  const scope = { plugin, place: file === undefined ? undefined : { file, line: 1, column: 1 } };
  const output = new OutputContext(step, target, scope);
  const written = await output.attempt(`writing the page ${name}`, async () => {
    await resolveTree(tree, new ResolveContext(step, target, scope), builder);
    await new Promise(setImmediate);
    return JSON.stringify(await builder.writePage?.(tree, output));
  });
  return step.finish(written?.value);
}
