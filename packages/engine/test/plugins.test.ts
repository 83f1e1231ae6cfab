import {
  type Block,
  collection,
  defineBuilder,
  definePlugin,
  directive,
  event,
  n,
  type Page,
  textOf,
  walk,
} from "shedu";
import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { select, svg, textsOf, xrefsOf } from "../../../test/support/trees.js";

const notes = collection<Block[]>("notes");
const memo = definePlugin({
  name: "memo",
  directives: {
    memo: directive({
      body: "markup",
      read({ body }, page) {
        page.collect(notes, body);
        return body;
      },
    }),
    memos: directive({ resolve: (_, site) => site.all(notes).flatMap(({ value }) => value) }),
  },
});

describe("content copied from facts", () => {
  test("comes in reading order", async () => {
    const files = {
      "index.md": "::memos\n:::toctree{hidden}\nb\na\n:::",
      "a.md": ":::memo\nA\n:::",
      "b.md": ":::memo\nB\n:::",
    };
    expect(textsOf((await buildSite(files, { plugins: [memo] })).tree(), "paragraph")).toEqual(["B", "A"]);
  });

  test("has its links, images and footnotes rebased, and is reported once", async () => {
    const site = await buildSite(
      {
        "list/index.md": "::memos",
        "deep/er/a.md":
          "# A\n:::memo\n[b](b.md) [top](#a) ![](i.svg) [feed](rss.xml) :doc[b] x[^1] :ref[gone]\n:::\n\n[^1]: Foot.",
        "deep/er/b.md": "# B",
        "deep/er/i.svg": svg(1, 1),
      },
      { plugins: [memo] },
    );
    const tree = site.tree("list/index");
    expect(xrefsOf(tree)).toEqual([
      "b → deep/er/b",
      "top → deep/er/a#a",
      "B → deep/er/b",
      "1 → deep/er/a#footnote-1",
    ]);
    expect(select(tree, "image")[0]?.file).toBe("deep/er/i.svg");
    expect(select(tree, "link")[0]?.url).toBe("../deep/er/rss.xml");
    expect(site.messages).toHaveLength(1);
  });

  test("gives way to the page's own ids", async () => {
    const site = await buildSite(
      { "index.md": "::memos\n\n::memos\n:::memo\n## Part {#part}\n:::" },
      { plugins: [memo] },
    );
    expect(select(site.tree(), "heading").map(({ id }) => id)).toEqual(["part-1", "part-2", "part"]);
  });

  test("cannot list itself for ever", async () => {
    const site = await buildSite({ "index.md": "::::memo\n::memos\n::::" }, { plugins: [memo] });
    expect(site.messages).toEqual([expect.stringContaining("[endless-content]")]);
  });
});

describe("custom nodes", () => {
  const badge = (nodes: object) =>
    definePlugin({
      name: "badge",
      roles: { badge: { read: () => ({ type: "badge", children: [n.text("new")] }) as never } },
      nodes,
    });

  test("are lowered for builders that do not handle them", async () => {
    const site = await buildSite(
      { "index.md": ":badge[]" },
      { plugins: [badge({ badge: { lower: (node: { children: [] }) => n.strong(node.children) } })] },
    );
    expect(site.main()).toContain("<strong>new</strong>");
  });

  test("that nobody handles are an error, and keep their text", async () => {
    const site = await buildSite({ "index.md": "A :badge[]" }, { plugins: [badge({})] });
    expect(site.messages).toEqual([
      expect.stringMatching(/^index.md:1:3: error: The html builder has no handler for "badge"/),
    ]);
    expect(site.main()).toContain("A new");
  });
});

test("hooks run in the order of their phases, and transforms may add markup", async () => {
  const calls: string[] = [];
  const note = (name: string) => () => void calls.push(name);
  const plugin = definePlugin({
    name: "all",
    start: note("start"),
    read(tree) {
      calls.push("read");
      tree.children.push(n.heading({ depth: 2 }, "Added"));
    },
    collect: note("collect"),
    check: note("check"),
    resolve(tree) {
      calls.push("resolve");
      tree.children.push(n.paragraph(n.xref({ page: "index", id: "added" })));
    },
    writeSite: note("writeSite"),
    finish: ({ errors }) => void calls.push(`finish ${errors}`),
  });
  const site = await buildSite({ "index.md": "# T" }, { plugins: [plugin] });
  expect(calls).toEqual(["start", "read", "collect", "check", "resolve", "writeSite", "finish 0"]);
  expect(xrefsOf(site.tree())).toEqual(["Added → index#added"]);
});

test("a generated page is read like any other, and joins the navigation", async () => {
  const generate = definePlugin({
    name: "stats",
    generate: (site) => [
      {
        name: "stats",
        children: [
          n.heading({ depth: 1, labels: ["count"] }, `${site.pages().length} page`),
          n.directive("note", { body: "*Made*" }),
        ],
      },
    ],
  });
  const site = await buildSite({ "index.md": ":ref[count]" }, { plugins: [generate] });
  expect(xrefsOf(site.tree())).toEqual(["1 page → stats#count"]);
  expect(site.main("stats")).toContain("<em>Made</em>");
  expect(site.text("index.html")).toMatch(/<nav.*stats\.html/s);
});

test("a plugin can add a reader and a builder", async () => {
  const plugin = definePlugin({
    name: "lines",
    readers: {
      lines: {
        suffixes: [".lines"],
        parse: (text) => ({ type: "root", children: text.split("\n").map((line) => n.paragraph(line)) }),
      },
    },
    builders: {
      count: defineBuilder({
        writePage: (tree) => textOf(tree).length,
        writeSite: (output) =>
          output.write(
            "counts.txt",
            output
              .pages()
              .map(({ name }) => `${name} ${output.resultOf(name)}`)
              .join("\n"),
          ),
      }),
    },
  });
  const site = await buildSite(
    { "index.md": "abc", "b.LINES": "a\nb" },
    { plugins: [plugin], builder: "count" },
  );
  expect(site.text("counts.txt")).toBe("b 2\nindex 3");
});

test("nothing can be written outside the output folder, or twice with different content", async () => {
  const plugin = (path: string) =>
    definePlugin({ name: "p", writeSite: (output) => output.write(path, "x") });
  expect((await buildSite({ "index.md": "" }, { plugins: [plugin("a/../../x")] })).messages).toEqual([
    expect.stringContaining("[bad-output-path]"),
  ]);
  const site = await buildSite({ "index.md": "Mine" }, { plugins: [plugin("index.html")] });
  expect(site.messages).toEqual([
    'shedu: error: Both the page "index" and the site as a whole write "index.html". [output-conflict]',
  ]);
  expect(site.main()).toContain("Mine");
});

test("plugins define, emit, connect to and disconnect from events", async () => {
  const greeting = event<string, string, Page>("greeting");
  const heard: string[] = [];
  const greet = directive({
    async read(_, page) {
      const disconnect = page.connect(greeting, (name) => `Hi ${name}`);
      const first = await page.emit(greeting, "A");
      disconnect();
      return n.paragraph(`${first}, ${await page.emit(greeting, "B")}`);
    },
  });
  const plugins = [
    definePlugin({ name: "a", directives: { greet } }),
    definePlugin({ name: "b", hooks: [greeting((name, page) => void heard.push(`${name}@${page.name}`))] }),
  ];
  expect((await buildSite({ "index.md": "::greet" }, { plugins })).main()).toContain("Hi A, undefined");
  expect(heard).toEqual(["A@index", "B@index"]);
});

test("every node of a resolved tree has a file, a line and a column", async () => {
  const text =
    "# T {#t}\n:::toctree\na\n:::\n:::note\n:ref[t] [](a.md)\n:::\n| a |\n|---|\n| b |\n\n::include[a.md]\n:::csv-table[C]\n1,2\n:::";
  const site = await buildSite({ "index.md": text, "a.md": "## A\n*x*" });
  const unplaced: string[] = [];
  walk(site.tree(), ({ type, position }) => {
    if (!position?.file || !position.start.line || !position.start.column) unplaced.push(type);
  });
  expect(unplaced).toEqual([]);
});
