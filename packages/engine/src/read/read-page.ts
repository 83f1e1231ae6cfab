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
import { PageContext, PageState } from "./page-context.js";

export interface ReadTask {
  kind: "read";
  name: string;
  /** The page's file, or what a plugin generated. */
  source: string | GeneratedPage;
  memos?: BlobReference;
}

async function parse(source: ReadTask["source"], state: PageState, page: PageContext): Promise<Root> {
  if (typeof source !== "string") {
    page.step.recordInput(inputKey("draft", page.name), hashValue(source));
    state.frontMatter = source.frontMatter ?? {};
    return {
      type: "root",
      frontMatter: source.frontMatter,
      children: await expand(structuredClone(source.children), page),
    };
  }
  const place = { file: source, line: 1, column: 1 };
  const parsed = await page.attempt("reading", () =>
    page.readMarkup({ text: page.readText(source), place }, "page"),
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
export async function readPage({ name, source, memos }: ReadTask, world: World): Promise<StepRecord> {
  const { registry } = world;
  const step = new Step(world, world.blobs.read, memos);
  const file = typeof source === "string" ? source : undefined;
  const state = new PageState(name, file);
  const page = new PageContext(step, state, {
    plugin: "shedu",
    place: file === undefined ? undefined : { file, line: 1, column: 1 },
    syntax: registry.syntaxOf(file ?? "") ?? [...registry.readers.keys()][0] ?? "",
    depth: 0,
  });

  const tree = await parse(source, state, page);
  const runHooks = async (hook: "read" | "collect"): Promise<void> => {
    for (const plugin of registry.plugins) {
      if (!plugin[hook]) continue;
      const context = page.within({ plugin: plugin.name });
      await context.attempt(`its "${hook}" hook`, () => plugin[hook]?.(tree, context));
    }
  };
  await runHooks("read");
  await expand(tree.children, page);
  await runHooks("collect");
  if (state.isOmitted) return step.finish();
  page.collect(pageInfos, { name, file, title: titleOf(tree, name), frontMatter: tree.frontMatter ?? {} });

  const stored = await serialize(state, tree, page);
  return { ...step.finish(stored.tree), facts: stored.facts };
}
