import { type Root, walk } from "@shedu/doctree";
import { collection, extractor, type Page, type Plugin, type Site } from "@shedu/engine";

/** The day on which a page last changed, as `2025-01-31`. */
export const updates = collection<string>("shedu/last-updated");

/** An extractor, so that a commit redoes only the pages whose day it changes. */
const lastCommit = extractor("shedu/last-commit", async (files: string[], context) => {
  const history = (await import("./history.js")).historyOf(context);
  return (
    files
      .flatMap((file) => history.dayOf(file) ?? [])
      .sort()
      .at(-1) ?? null
  );
});

const isDay = (text: string): boolean => /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));

export async function collectDay(tree: Root, page: Page): Promise<void> {
  const { updated } = page.frontMatter;
  if (page.file === undefined || String(updated) === "false") return;
  const stated = typeof updated === "string" ? updated.slice(0, 10) : "";
  if (isDay(stated)) return page.collect(updates, stated);
  if (updated !== undefined)
    page.warn('Bad "updated" in the front matter: expected false, or a day such as 2025-01-31.', {
      rule: "front-matter",
    });
  const files = new Set([page.file]);
  walk(tree, ({ position }) => !position?.file || files.add(position.file));
  const day = await page.extract(lastCommit, [...files]);
  if (day) page.collect(updates, day);
}

async function checkHistory(site: Site): Promise<void> {
  const { problem } = (await import("./history.js")).historyOf(site);
  if (problem) site.warn(`html.lastUpdated: ${problem}`, { rule: "last-updated" });
}

/** What the `html` plugin gains with `lastUpdated`. */
export const lastUpdatedHooks: Partial<Plugin> = {
  extractors: [lastCommit],
  check: checkHistory,
};
