import { alias, collection, definePlugin, directive, n, option, query, role } from "shedu";
import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { select, textsOf, xrefsOf } from "../../../test/support/trees.js";

const build = (files, parts) => buildSite(files, { plugins: [definePlugin({ name: "mine", ...parts })] });

describe("the resolve phase", () => {
  test.for([
    ["index.md", "# Home\n::late", "Has *%s* :doc[other].\n\n:::tip\nBox\n:::"],
    ["index.rst", "Home\n====\n\n.. late::", "Has *%s* `Other <other.md>`_.\n\n.. tip:: Box"],
  ])("parses markup in the syntax of %s", async ([file, text, markup]) => {
    const late = directive({ resolve: (_, site) => site.parse(markup.replace("%s", site.pages().length)) });
    const site = await build({ [file]: text, "other.md": "# Other" }, { directives: { late } });
    expect([textsOf(site.tree(), "emphasis"), textsOf(site.tree(), "admonition")]).toEqual([
      ["2"],
      ["TipBox"],
    ]);
    expect([xrefsOf(site.tree()), site.messages]).toEqual([["Other → other"], []]);
  });

  test("runs the directives and roles that a hook calls or returns", async () => {
    const late = directive({
      resolve: async (_, site) => [
        ...(await site.call("note", { body: "Called" })),
        n.directive("tip", { body: [n.paragraph(n.role("doc", "other"))] }),
      ],
    });
    const site = await build({ "index.md": "::late", "other.md": "# Other" }, { directives: { late } });
    expect([textsOf(site.tree(), "admonition"), site.messages]).toEqual([["NoteCalled", "TipOther"], []]);
  });

  test("gives its headings anchors that the page does not have", async () => {
    const late = directive({
      resolve: async (_, site) => [n.heading({ depth: 2 }, "Usage"), ...(await site.parse("## Limits"))],
    });
    const site = await build({ "index.md": "::late\n\n## Usage\n## Limits" }, { directives: { late } });
    const ids = select(site.tree(), "heading").map(({ id }) => id);
    expect(ids).toEqual(["usage-1", "limits-1", "usage", "limits"]);
  });

  test("gets arguments and options as they were declared, though they are not JSON", async () => {
    const pattern = option.custom("a pattern", (text) => new RegExp(text)).required();
    const parts = directive({
      argument: pattern,
      options: { maxItems: option.integer(), unlike: pattern },
      resolve: ({ argument, options }) =>
        n.paragraph(`${argument.source} ${options.unlike.source} ${options.maxItems}`),
    });
    const like = role({ text: pattern, resolve: ({ text }) => n.text(String(text.test("mast"))) });
    const text = ".. parts:: ^m\n   :unlike: t$\n   :maxItems: 4\n\n:like:`^m`";
    const site = await build({ "index.rst": text }, { directives: { parts }, roles: { like } });
    expect([textsOf(site.tree(), "paragraph"), site.messages]).toEqual([["^m t$ 4", "true"], []]);
  });

  test("a role shows its result in titles and contents, and the anchor stays as typed", async () => {
    const names = collection<string>("names");
    const site = await build(
      {
        "index.md": ":::toctree\nguide\n:::\n::name[Kettle]",
        "guide.md": "# Using :product[key]\n## On :product[key]",
      },
      {
        directives: {
          name: directive({
            argument: option.string(),
            read: ({ argument }, page) => page.collect(names, argument),
          }),
        },
        roles: { product: role({ resolve: (_, site) => n.strong(site.all(names)[0].value) }) },
      },
    );
    expect(xrefsOf(site.tree())).toEqual(["Using Kettle → guide", "On Kettle → guide#on-key"]);
    expect(site.text("guide.html")).toContain("<title>Using Kettle");
    expect(site.messages).toEqual([]);
  });
});

describe("a directive or role with the name of another", () => {
  const wrap = ({ body }) => n.container({ classes: ["aside"] }, n.directive("note", { body }));

  test.for(["read", "resolve"])("reaches the one that it replaced, from %s", async (hook) => {
    const note = directive({ body: "markup", [hook]: wrap });
    const site = await build(
      { "index.md": "::::note\nOuter\n:::note\nInner\n:::\n::::" },
      { directives: { note } },
    );
    const counts = ["container", "admonition"].map((type) => select(site.tree(), type).length);
    expect([counts, site.messages]).toEqual([[2, 2], []]);
  });

  test("reaches it through a call, an alias or a role", async () => {
    const site = await build(
      { "index.md": ":::tip\nA\n:::\n:::note\nB\n:::\n:doc[other]", "other.md": "# Other" },
      {
        directives: {
          tip: directive({
            body: "raw",
            read: ({ body }, page) => page.call("tip", { body: `${body.text}!` }),
          }),
          note: alias("note", { argument: "Mind" }),
        },
        roles: { doc: role({ read: ({ text }) => n.strong(n.role("doc", text)) }) },
      },
    );
    expect([textsOf(site.tree(), "admonition"), textsOf(site.tree(), "strong")]).toEqual([
      ["TipA!", "MindB"],
      ["Other"],
    ]);
  });
});

test("queries that share a name keep their own answers, listed or not", async () => {
  const counts = [1, 2, 3, 4].map((count) => query("count", () => count));
  const show = directive({
    resolve: (_, site) => n.paragraph(counts.map((count) => site.ask(count)).join()),
  });
  const site = await build({ "index.md": "::show" }, { queries: counts.slice(0, 2), directives: { show } });
  expect(site.main()).toBe("<p>1,2,3,4</p>");
});

test("a missing await, and a fact that JSON would empty, are named", async () => {
  const site = await build(
    { "index.md": "::early\n\n::tags" },
    {
      directives: {
        early: directive({ read: (_, page) => n.blockquote(page.parse("Text")) }),
        tags: directive({ read: (_, page) => page.collect(collection("tags"), { tags: new Set(["a"]) }) }),
      },
    },
  );
  expect(site.messages).toEqual([
    expect.stringMatching(/^index\.md:1:1: error: .*a promise\. Is an "await" missing\?/),
    expect.stringMatching(/^index\.md:3:1: warning: Plugin "mine" put a Set in the facts "tags"/),
  ]);
});
