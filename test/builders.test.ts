import { cpSync } from "node:fs";
import { standardTypes } from "shedu";
import { describe, expect, test } from "vitest";
import { BUILDERS } from "./support/builders.js";
import { project, snapshot } from "./support/project.js";
import { buildAnew, buildQuietly, FIXTURE, MANUAL } from "./support/sites.js";

describe.each(BUILDERS)("the %s builder", (builder) => {
  test("builds the manual with no message", async () => {
    expect(snapshot(await buildQuietly(MANUAL, builder))).not.toEqual({});
  });

  test("builds the fixture with no message, and to the same bytes every time", async () => {
    const first = snapshot(await buildQuietly(FIXTURE, builder));
    expect(first).not.toEqual({});
    expect(snapshot(await buildAnew(FIXTURE, builder))).toEqual(first);
  });
});

const LIST_TYPES = `import { defineBuilder, walk } from "shedu";
import config from "./fixture.js";

const types = defineBuilder({
  writePage(tree, output) {
    walk(tree, ({ type }) => output.write(type, ""));
  },
});
export default { ...config, plugins: [config.plugins, { name: "types", builders: { types } }] };`;

test("the fixture uses every standard node", async () => {
  const site = project();
  cpSync(FIXTURE, site.source, { recursive: true });
  site.write({ "fixture.ts": site.read("shedu.config.ts"), "shedu.config.ts": LIST_TYPES });
  const files = Object.keys(snapshot(await buildAnew(site.source, "types")));
  expect(files.filter((name) => !name.startsWith("."))).toEqual(standardTypes);
});
