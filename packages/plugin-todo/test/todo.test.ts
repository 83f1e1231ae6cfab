import { buildSite } from "shedu/testing";
import { todo } from "shedu/todo";
import { expect, test } from "vitest";
import { project } from "../../../test/support/project.js";
import { rebuild } from "../../../test/support/rebuilds.js";
import { select, svg, textsOf, xrefsOf } from "../../../test/support/trees.js";

const shown = { plugins: [todo({ include: true })] };

test("a todolist has the todos in toctree order, each with a link back", async () => {
  const site = await buildSite(
    {
      "index.md": "::todolist\n:::toctree{hidden}\nb\na\n:::",
      "a.md": "# A\n:::todo\none\n:::",
      "b.md": "# B\n:::todo[Soon]\ntwo\n:::",
    },
    shown,
  );
  expect(textsOf(site.tree(), "admonition")).toEqual(["SoontwoB", "TodooneA"]);
  expect(xrefsOf(site.tree())).toEqual(["B → b#todo-1", "A → a#todo-1"]);
  expect(site.main("a")).toContain('id="todo-1"');
});

test("a relative link and image work in a list in another folder", async () => {
  const site = await buildSite(
    {
      "x/list.md": "::todolist",
      "y/z/a.md": ":::todo\n[b](b.md) ![i](i.svg)\n:::",
      "y/z/b.md": "",
      "y/z/i.svg": svg(1, 1),
    },
    shown,
  );
  expect(site.main("x/list")).toContain('href="../y/z/b.html"');
  expect(site.files).toContain(/src="\.\.\/([^"]+)"/.exec(site.main("x/list"))?.[1]);
  expect(site.messages).toEqual([]);
});

test("two todolists on a page both render, with unique ids", async () => {
  const site = await buildSite(
    { "index.md": "::::todo\n:::note{#inner}\nx\n:::\n::::\n::todolist\n\n::todolist" },
    shown,
  );
  expect(select(site.tree(), "admonition").flatMap(({ id }) => id ?? [])).toEqual([
    "todo-1",
    "inner",
    "inner-1",
    "inner-2",
  ]);
});

test("by default a todo is absent from all output, and can still be a warning", async () => {
  const files = {
    "index.md": "Text\n\n:::todo\nQuokka ![](quokka.svg)\n:::\n::todolist",
    "quokka.svg": svg(1, 1),
  };
  for (const warn of [false, true]) {
    const site = await buildSite(files, { plugins: [todo({ warn })] });
    expect(site.files.filter((file) => /quokka/i.test(file + site.text(file)))).toEqual([]);
    expect(site.messages).toEqual(
      warn ? [expect.stringMatching(/^index.md:3:1: warning: Todo: Quokka +\[todo\]/)] : [],
    );
  }
});

test("without the plugin, the warning names the import", async () => {
  expect((await buildSite({ "index.md": "::todolist" })).messages).toEqual([
    expect.stringContaining('import { todo } from "shedu/todo"'),
  ]);
});

test("a mistyped option gets a suggestion", () => {
  expect(() => todo({ includ: true } as never)).toThrow(
    'todo(): unknown key "includ". Did you mean "include"?',
  );
});

test("adding a todo redoes its page and the list, and no other", async () => {
  const config = 'import { todo } from "shedu/todo"; export default { plugins: [todo({ include: true })] }';
  const site = project({ "shedu.config.ts": config, "index.md": "::todolist", "a.md": "# A", "b.md": "# B" });
  await rebuild(site);
  expect((await rebuild(site, { "a.md": "# A\n:::todo\nNew\n:::" })).rendered).toEqual(["a", "index"]);
  expect(site.page("index")).toContain("New");
});
