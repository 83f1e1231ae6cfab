import { build, definePlugin, extendHtml } from "shedu";
import { expect, test } from "vitest";
import { manyPages, project, snapshot } from "../../../test/support/project.js";

/** Builds small pages, and says how many were between their first hook and their last at once. */
async function buildWith(jobs: number) {
  const { source, output } = project(manyPages(40));
  const open = new Set<string>();
  let most = 0;
  const watcher = definePlugin({
    name: "watcher",
    resolve(_, site) {
      most = Math.max(most, open.add(site.pageName).size);
    },
    hooks: [extendHtml({ page: ({ name }) => void open.delete(name) })],
  });
  expect((await build({ source, jobs, config: { plugins: [watcher] } })).messages).toEqual([]);
  return { most, files: snapshot(output) };
}

test("one job writes a page at a time, and more write the same site in batches", async () => {
  const [alone, batched] = [await buildWith(1), await buildWith(2)];
  expect(alone.most).toBe(1);
  expect(batched.most).toBeGreaterThan(2);
  expect(batched.files).toEqual(alone.files);
});
