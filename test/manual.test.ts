import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkConfig } from "../packages/cli/src/config/evaluate.js";
import { project, REPOSITORY } from "./support/project.js";

const MANUAL = join(REPOSITORY, "sites/docs");
const read = (page: string) => readFileSync(join(MANUAL, page), "utf8");

const configs = readdirSync(MANUAL, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".md") && !/^(_build|node_modules)/.test(path))
  .flatMap((page) =>
    Array.from(read(page).matchAll(/^```ts\b.*\n([\s\S]*?)^```$/gm), ([, code]) => ({ page, code })),
  )
  .filter(({ code }) => /^export default/m.test(code));

test("the manual shows configs", () => expect(configs.length).toBeGreaterThan(20));

test.for(configs)("a config in $page loads as it is shown", async ({ code }) => {
  const site = project({
    "shedu.config.ts": code,
    "node_modules/remark-gemoji/index.js": "module.exports = () => {};",
  });
  cpSync(join(MANUAL, "extending/examples/hello.ts"), site.path("hello.ts"));
  const { default: config } = await import(site.path("shedu.config.ts"));
  expect(checkConfig(config)).toBe(config);
});

test("the architecture page names each package, and no other", () => {
  const folders = readdirSync(join(REPOSITORY, "packages")).map((name) =>
    name.replace(/^(reader|builder|plugin)-.*/, "$1-*"),
  );
  const cells = Array.from(read("architecture.md").matchAll(/^\|[^|]*\| (`[^|]*)\|/gm), ([, cell]) => cell);
  const named = cells.flatMap((cell) => cell.match(/[\w*-]+/g));
  expect(new Set(named)).toEqual(new Set(folders));
});
