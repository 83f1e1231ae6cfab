import type { Extractor } from "../api/extractor.js";
import { hashOf } from "../files/hash.js";
import type { Step, StepRecord } from "../steps/step.js";
import type { StepContext } from "../steps/step-context.js";

/** An extractor's place among all that are listed, its argument, and the hash of its answer. */
export type Extraction = [index: number, argument: unknown, hash: string];

/** The extractors that one page has run. */
export class Extractions {
  readonly done: Extraction[] = [];

  async run<Argument, Answer>(
    extractor: Extractor<Argument, Answer>,
    argument: Argument,
    context: StepContext,
  ): Promise<Answer> {
    const { step } = context;
    const index = step.world.registry.extractors.findIndex(({ value }) => value === extractor);
    const compute = async (): Promise<string> => JSON.stringify([await extractor.compute(argument, context)]);
    const json = await (index < 0 ? compute() : step.softly(compute));
    if (index >= 0) this.done.push([index, structuredClone(argument), hashOf(json)]);
    return JSON.parse(json)[0];
  }
}

/** The last record of a page with fresh inputs, if all its extractors still give the answers that they gave. */
export async function revalidate(
  last: StepRecord,
  step: Step,
  within: (plugin: string) => StepContext,
): Promise<StepRecord | undefined> {
  const { registry, blobs } = step.world;
  const again = new Extractions();
  for (const [index, argument, hash] of last.extractions
    ? blobs.read.getJson<Extraction[]>(last.extractions)
    : []) {
    const listed = registry.extractors[index];
    const context = listed && within(listed.plugin);
    const ran = await context?.attempt(
      "an extractor",
      () => listed && again.run(listed.value, argument as never, context),
    );
    if (!ran || again.done.at(-1)?.[2] !== hash) return undefined;
  }
  const { inputs, soft, memos, diagnostics, rerun } = step.finish();
  if (diagnostics.length > 0 || rerun) return undefined;
  const earlier = new Set(last.soft);
  const firm = new Map<string, string>(last.inputs.filter(([key]) => !earlier.has(key)));
  const fresh = inputs.filter(([key]): boolean => !firm.has(key));
  return {
    ...last,
    inputs: [...firm, ...fresh],
    soft: soft?.filter((key) => !firm.has(key)),
    memos: last.memos ?? memos,
    isKept: true,
  };
}
