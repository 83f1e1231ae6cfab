import { alias, definePlugin, directive, InputError, n, option, type Plugin, role } from "shedu";
import { buildSite } from "shedu/testing";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { select, textsOf, xrefsOf } from "../../../test/support/trees.js";

const build = (text: string, plugin: Omit<Plugin, "name">, files = {}) =>
  buildSite({ "index.md": text, ...files }, { plugins: [definePlugin({ name: "mine", ...plugin })] });

async function optionsOf(options: NonNullable<Parameters<typeof directive>[0]["options"]>, typed: string) {
  let seen: unknown;
  const read = (input: { options: unknown }) => {
    seen = input.options;
  };
  const { messages } = await build(`::show{${typed}}`, {
    directives: { show: directive({ options, read }) },
  });
  return { seen, messages };
}

describe("options", () => {
  test.each([
    [option.flag(), "x", true],
    [option.flag(), "x=no", false],
    [option.flag(), "", false],
    [option.choice(["Left", "right"]), "x=left", "Left"],
    [option.integer().default(3), "", 3],
    [option.integer(), "x=-4", -4],
    [option.number(), "x=1.5", 1.5],
    [option.integers(), 'x="1, 2 3"', [1, 2, 3]],
    [option.length(), "x=20", "20px"],
    [option.length(), 'x="1.5 em"', "1.5em"],
    [option.percentage(), 'x="50%"', 50],
    [option.classes(), 'x="a b"', ["a", "b"]],
    [option.list(), 'x="a b, c,"', ["a b", "c"]],
    [option.path(), 'x=" a b.txt "', "a b.txt"],
    [option.uri(), 'x="https://example.org/a?b"', "https://example.org/a?b"],
    [option.encoding(), "x=latin-1", "windows-1252"],
    [option.character(), "x=tab", "\t"],
    [option.character(), 'x="U+2022"', "•"],
    [v.pipe(v.number(), v.minValue(1)), "x=2", 2],
    [v.string(), "x=2", "2"],
  ])("type %# converts %2$s", async (type, typed, value) => {
    expect(await optionsOf({ x: type }, typed)).toEqual({ seen: { x: value }, messages: [] });
  });

  test("a bad or unknown one is a warning at its own place, and the directive still runs", async () => {
    expect(
      await optionsOf(
        { depth: option.integer().default(1), side: option.choice(["left"]) },
        "depth=x side=lft dept=2",
      ),
    ).toEqual({
      seen: { depth: 1 },
      messages: [
        'index.md:1:8: warning: Bad option "depth" of "show": expected an integer, not "x". [bad-option]',
        'index.md:1:16: warning: Bad option "side" of "show": expected one of left, not "lft". Did you mean "left"? [bad-option]',
        'index.md:1:25: warning: Unknown option "dept" of "show". Did you mean "depth"? [unknown-option]',
      ],
    });
  });

  test("a required one that is missing is an error", async () => {
    const { messages } = await optionsOf({ date: option.string().required() }, "");
    expect(messages).toEqual([
      'index.md:1:1: error: Missing option "date" of "show": expected text. [missing-option]',
    ]);
  });

  test("one Standard Schema can check them all", async () => {
    const schema = v.object({ size: v.number(), code: v.string(), wide: v.optional(v.boolean()) });
    expect((await optionsOf(schema, "size=2 code=7 wide")).seen).toEqual({ size: 2, code: "7", wide: true });
    expect((await optionsOf(schema, "code=a size=big")).messages).toEqual([
      expect.stringMatching(/^index.md:1:15: error: Bad option "size"/),
    ]);
  });
});

describe("an author's text stays on the page", () => {
  test("of an unknown directive or role, with the nearest name", async () => {
    const site = await build(":::notte[Title]\nBody *text*\n:::\n\nA :reff[b].", {});
    expect(site.messages).toEqual([
      'index.md:1:1: warning: Unknown directive "notte". Did you mean "note"? [unknown-directive]',
      'index.md:5:3: warning: Unknown role "reff". Did you mean "ref"? [unknown-role]',
    ]);
    expect(site.main()).toMatch(/Title.*Body \*text\*.*A :reff\[b\]\./s);
  });

  test("of an argument or body that the directive does not take", async () => {
    const site = await build(":::hello[extra]\nbody\n:::", {
      directives: { hello: { read: () => n.paragraph("Hi") } },
    });
    expect(textsOf(site.tree(), "paragraph")).toEqual(["Hi", "extra", "body"]);
    expect(site.messages).toHaveLength(2);
  });

  test("when a plugin throws, which is reported with its name and the line", async () => {
    const fail = () => {
      throw new Error("boom");
    };
    const site = await build(
      "\n::early[a]\n\nx :late[b]",
      {
        directives: { early: directive({ argument: "markup", read: fail }) },
        roles: { late: role({ resolve: fail }) },
      },
      { "b.md": "Fine" },
    );
    expect(site.messages[0]).toMatch(/\n.*directives\.test\.ts:\d+:\d+: note: thrown here/);
    expect(site.messages.map((message) => message.split("\n")[0])).toEqual([
      'index.md:2:1: error: Plugin "mine" failed in the directive "early": boom [plugin-failure]',
      'index.md:4:3: error: Plugin "mine" failed in the role "late": boom [plugin-failure]',
    ]);
    expect(site.main()).toMatch(/::early\[a\].*:late\[b\]/s);
    expect(site.main("b")).toContain("Fine");
  });

  test("when a plugin rejects it, which is the author's fault", async () => {
    const read = () => {
      throw new InputError("No.", { severity: "warning" });
    };
    expect((await build("::x", { directives: { x: { read } } })).messages).toEqual([
      "index.md:1:1: warning: No. [mine]",
    ]);
  });
});

describe("a directive", () => {
  test("may return plain mdast, inline nodes or the same object twice", async () => {
    const shared = { type: "text", value: "Hi" } as const;
    const site = await build("::hi{.loud}\n\n::hi", {
      directives: { hi: { read: async () => shared as never } },
    });
    expect(site.tree().children).toMatchObject([
      { type: "paragraph", classes: ["loud"], position: { file: "index.md", start: { line: 1 } } },
      { type: "paragraph", children: [{ value: "Hi", position: { start: { line: 3 } } }] },
    ]);
  });

  test("gets a raw body exactly as typed, also inside a list and a quote", async () => {
    const echo = directive({ body: "raw", read: ({ body }) => n.code({}, body.text) });
    const site = await build("> - :::echo\n>   2*3*4 __x__\n>     y\n>   :::", { directives: { echo } });
    expect(textsOf(site.tree(), "code")).toEqual(["2*3*4 __x__\n  y"]);
  });

  test("can parse its body with true positions, and generated text at its own", async () => {
    const again = directive({
      body: "raw",
      read: async ({ body }, page) => [...(await page.parse(body)), ...(await page.parse("\n\n:ref[made]"))],
    });
    const site = await build("- :::again\n  one\n\n  two :ref[typed]\n  :::", { directives: { again } });
    expect(site.messages).toEqual([
      expect.stringMatching(/^index.md:1:3: .*"made"/),
      expect.stringMatching(/^index.md:4:7: .*"typed"/),
    ]);
  });

  test("can call another, whose targets can be referred to", async () => {
    const data = directive({
      read: async (_, page) => [
        ...(await page.call("csv-table", {
          argument: "Data",
          options: { name: "data", "header-rows": 1 },
          body: "a,b",
        })),
        n.directive("note", { body: [n.paragraph(n.role("numref", "data"))] }),
      ],
    });
    const site = await build("::data", { directives: { data } });
    expect(xrefsOf(site.tree())).toEqual(["Table 1 → index#data"]);
  });

  test("can be an alias with presets, which authors can override", async () => {
    const directives = {
      recipe: alias("admonition", { argument: "Recipe", options: { kind: "tip", class: "recipe" } }),
    };
    const site = await build(":::recipe\nA\n:::\n:::recipe[Soup]{kind=note .hot}\nB\n:::", { directives });
    expect(textsOf(site.tree(), "title")).toEqual(["Recipe", "Soup"]);
    expect(select(site.tree(), "admonition")).toMatchObject([
      { kind: "tip" },
      { kind: "note", classes: ["recipe", "hot"] },
    ]);
  });

  test("that waits for the resolve phase keeps its label, its options and its body", async () => {
    const late = directive({
      options: { n: option.integer() },
      body: "markup",
      resolve: ({ options, body }, site) =>
        n.container({}, [`${options.n} of ${site.pages().length}`, ...body]),
    });
    const site = await build(":::late{#box n=1}\n## Inner {#inner}\n:::\n:ref[x]{to=box} :ref[inner]", {
      directives: { late },
    });
    expect(select(site.tree(), "container")).toMatchObject([{ id: "box" }]);
    expect(site.main()).toContain("1 of 1");
    expect(xrefsOf(site.tree())).toEqual(["x → index#box", "Inner → index#inner"]);
  });

  test("that calls itself for ever gets an error", async () => {
    const site = await build("::loop", { directives: { loop: { read: () => n.directive("loop") } } });
    expect(site.messages).toEqual([expect.stringContaining("nested more than")]);
  });
});

test("a role's text can be checked", async () => {
  const issue = role({
    text: option.integer("", { min: 1 }).required(),
    read: ({ text }) => n.text(`#${text + 1}`),
  });
  const site = await build(":issue[68] :issue[x]", { roles: { issue } });
  expect(textsOf(site.tree(), "paragraph")).toEqual(["#69 :issue[x]"]);
  expect(site.messages).toEqual([
    expect.stringContaining(
      'index.md:1:12: warning: Bad text in the role "issue": expected an integer of at least 1, not "x".',
    ),
  ]);
});
