import { posix } from "node:path";
import { positionAt, type Root, textOf } from "@shedu/doctree";
import type { GeneratedPage } from "../api/plugin.js";
import type { BlobReference } from "../cache/blobs.js";
import { storeTree } from "../cache/stored-tree.js";
import { pageInfos, type StoredFacts, storeEntries } from "../facts/stored-facts.js";
import { hashValue } from "../files/hash.js";
import { limits } from "../limits.js";
import { inputKey } from "../steps/inputs.js";
import { Step, type StepRecord } from "../steps/step.js";
import type { World } from "../steps/world.js";
import { expand } from "./expand.js";
import { revalidate } from "./extractions.js";
import { noteLateTitles } from "./late-titles.js";
import { PageContext, PageState } from "./page-context.js";

export interface ReadTask {
  kind: "read";
  name: string;
  /** The page's file, or what a plugin generated. */
  source: string | GeneratedPage;
  memos?: BlobReference;
  /** What the roles in its headings resolve to, on a second reading. */
  shown?: string[];
  /** Its last record, if only the inputs of its extractors have changed. */
  last?: StepRecord;
}

async function parse(source: ReadTask["source"], state: PageState, page: PageContext): Promise<Root> {
  if (typeof source !== "string") {
    page.step.recordInput(inputKey("draft", page.name), hashValue(source));
    state.frontMatter = source.frontMatter ?? {};
    await page.prepare();
    return {
      type: "root",
      frontMatter: source.frontMatter,
      children: await expand(structuredClone(source.children), page),
    };
  }
  const place = { file: source, line: 1, column: 1 };
  const parsed = await page.attempt("reading", async () =>
    page.readMarkup({ text: await page.prepare(page.readText(source)), place }, "page"),
  );
  // Writing all that came before the limit would be slow, and of no use.
  const tree = state.parsedSize > limits.parsedPerPage ? undefined : parsed?.value;
  return tree ?? { type: "root", children: [], position: positionAt(place) };
}

function titleOf({ frontMatter, children }: Root, name: string): string {
  const title = frontMatter?.title;
  if (typeof title === "string" || typeof title === "number") return String(title);
  const heading = textOf(children.find((node) => node.type === "heading") ?? []).trim();
  return heading || posix.basename(name.replace(/\/(index|readme)$/i, ""));
}

async function serialize(
  state: PageState,
  tree: Root,
  page: PageContext,
): Promise<{ tree: Buffer; facts: StoredFacts }> {
  const facts: StoredFacts = [];
  for (const [name, entries] of state.facts) {
    const json = await page.attempt(`storing the facts "${name}"`, () => JSON.stringify(entries));
    if (json) facts.push([name, storeEntries(json.value, page.step.world.blobs.read)]);
  }
  const bytes = await page.attempt("storing the doctree", () => storeTree(tree));
  return { tree: bytes?.value ?? storeTree({ type: "root", children: [] }), facts };
}

/** The read step: from a page's source to its doctree and its facts. */
export async function readPage(task: ReadTask, world: World): Promise<StepRecord> {
  const { name, source, memos, shown, last } = task;
  const { registry } = world;
  const step = new Step(world, world.blobs.read, memos);
  const file = typeof source === "string" ? source : undefined;
  const state = new PageState(name, file);
  const page = new PageContext(step, state, {
    plugin: "shedu",
    place: file === undefined ? undefined : { file, line: 1, column: 1 },
    syntax: registry.syntaxFor(file),
    depth: 0,
  });

  if (last) {
    const kept = await revalidate(last, step, (plugin) => page.within({ plugin }));
    return kept ?? readPage({ ...task, last: undefined }, world);
  }

  const tree = await parse(source, state, page);
  await page.runHooks("read", tree);
  await expand(tree.children, page);
  noteLateTitles(tree, page, shown);
  await page.runHooks("collect", tree);
  const { done } = state.extractions;
  const extractions = done.length > 0 ? world.blobs.read.put(JSON.stringify(done)) : undefined;
  if (state.isOmitted) return { ...step.finish(), extractions };
  page.collect(pageInfos, { name, file, title: titleOf(tree, name), frontMatter: tree.frontMatter ?? {} });

  const stored = await serialize(state, tree, page);
  return { ...step.finish(stored.tree), facts: stored.facts, extractions };
}
