import { readFileSync } from "node:fs";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { badge } from "../sites/docs/extending/examples/badge.js";
import { definitions } from "../sites/docs/extending/examples/definitions.js";
import { hello } from "../sites/docs/extending/examples/hello.js";
import { issue } from "../sites/docs/extending/examples/issue.js";
import { literateSql } from "../sites/docs/extending/examples/literate-sql.js";
import { openapi } from "../sites/docs/extending/examples/openapi.js";
import { recipe } from "../sites/docs/extending/examples/recipe.js";
import { todo } from "../sites/docs/extending/examples/todo.js";
import { wordCount } from "../sites/docs/extending/examples/word-count.js";
import { textsOf, xrefsOf } from "./support/trees.js";

const example = (name: string) =>
  readFileSync(new URL(`../sites/docs/extending/examples/${name}`, import.meta.url), "utf8");

test("hello world", async () => {
  expect((await buildSite({ "index.md": "::hello" }, { plugins: [hello] })).main()).toBe(
    "<p>Hello, world.</p>",
  );
});

test("an issue role links, and rejects a bad number", async () => {
  const site = await buildSite(
    { "index.md": ":issue[68] :issue[soon]" },
    { plugins: [issue("https://example.org")] },
  );
  expect(site.main()).toContain('href="https://example.org/issues/68"');
  expect(site.messages).toEqual([expect.stringContaining("[bad-role-text]")]);
});

test("todo and todolist take at most 40 lines", async () => {
  const site = await buildSite(
    { "index.md": "::todolist", "a.md": "# A\n:::todo\nSweep\n:::" },
    { plugins: [todo({ include: true })] },
  );
  expect([textsOf(site.tree(), "admonition"), xrefsOf(site.tree())]).toEqual([
    ["TodoSweep"],
    ["A → a#todo-1"],
  ]);
  expect(example("todo.ts").split("\n").length).toBeLessThanOrEqual(40);
});

test("an alias has a preset title", async () => {
  expect(
    textsOf(
      (await buildSite({ "index.md": ":::recipe\nBoil.\n:::" }, { plugins: [recipe] })).tree(),
      "title",
    ),
  ).toEqual(["Recipe"]);
});

test("definitions come from YAML", async () => {
  const site = await buildSite(
    { "index.md": "::definitions[t.yaml]", "t.yaml": example("terms.yaml") },
    { plugins: [definitions] },
  );
  expect([textsOf(site.tree(), "definitionTerm"), textsOf(site.tree(), "strong")]).toEqual([
    ["Fact", "Step"],
    ["collects"],
  ]);
});

test("other pages can refer to endpoints from an OpenAPI file", async () => {
  const files = {
    "api.md": "::openapi[s.yaml]",
    "s.yaml": example("shelves.yaml"),
    "index.md": ":endpoint[POST /books]",
  };
  const site = await buildSite(files, { plugins: [openapi] });
  expect([xrefsOf(site.tree()), site.messages]).toEqual([["POST /books → api#endpoint-POST-books"], []]);
});

test("a custom node has its own HTML, and is lowered for a custom builder", async () => {
  const files = { "index.md": "One two :badge[a<b]" };
  const html = await buildSite(files, { plugins: [badge] });
  expect(html.main()).toMatch(/<span class="badge">a&(lt|#x3C);b<\/span>/);
  expect(html.files.some((file) => file.endsWith(".css") && html.text(file).includes(".badge"))).toBe(true);
  const words = await buildSite(files, { plugins: [badge, wordCount], builder: "words" });
  expect([words.text("words.tsv"), textsOf(words.tree(), "strong")]).toEqual(["3\tindex\n", ["[a<b]"]]);
});

test("a reader hands comments to Markdown, whose messages have their true places", async () => {
  const sql =
    "-- # Reports\nSELECT 1;\n\n-- Some *text*,\n-- and :doc[gone].\n--\n-- :::note\n-- `Inner`\n-- :::\nSELECT 2;";
  const site = await buildSite({ "index.sql": sql }, { plugins: [literateSql] });
  const texts = (["heading", "code", "emphasis", "admonition"] as const).map((type) =>
    textsOf(site.tree(), type),
  );
  expect(texts).toEqual([["Reports"], ["SELECT 1;", "SELECT 2;"], ["text"], ["NoteInner"]]);
  expect(site.messages).toEqual([expect.stringMatching(/^index\.sql:5:8: warning: There is no page "gone"/)]);
});
