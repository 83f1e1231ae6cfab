import { graphviz } from "shedu/graphviz";
import { runcode } from "shedu/runcode";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { findProgram, need } from "../../../test/support/programs.js";
import { select, textsOf, xrefsOf } from "../../../test/support/trees.js";

async function draw(page: string, files: Record<string, string> = {}, config = {}) {
  const site = await buildSite({ "index.md": page, ...files }, { plugins: [graphviz()], ...config });
  const images = select(site.tree(), "image");
  const svgs = images.map(({ url }) => Buffer.from(url.split(",")[1] ?? "", "base64").toString());
  return { ...site, images, svgs };
}

const graph = (dot: string, options = "") => `:::graphviz{${options}}\n${dot}\n:::\n\n`;

test("a graph becomes an SVG file whose labels are text, and describe it", async () => {
  const site = await draw(graph('digraph { read -> "a<b & c-d" }'));
  expect(site.messages).toEqual([]);
  expect(site.images).toMatchObject([{ alt: "read, a<b & c-d", size: { width: expect.any(Number) } }]);
  expect(site.text(site.files.find((path) => path.startsWith("_images/")) ?? "")).toContain(">read</text>");
});

test("with a caption it is a numbered figure that can be referred to", async () => {
  const site = await draw(
    `${graph("digraph { a }", '#flow caption="The *flow*"')}:::graphviz[Second]{alt=Words width=50%}\ngraph { b }\n:::\n\n:numref[flow]`,
  );
  expect(textsOf(site.tree(), "caption")).toEqual([
    expect.stringMatching(/1.*The flow/),
    expect.stringMatching(/2.*Second/),
  ]);
  expect(site.images).toMatchObject([{ alt: "The flow" }, { alt: "Words", width: "50%" }]);
  expect(xrefsOf(site.tree())).toEqual(["Figure 1 → index#flow"]);
});

test("the layout comes from the graph's option, or else from the config", async () => {
  const dot = "digraph { a -> b -> c -> a }";
  const { svgs } = await draw(
    graph(dot) + graph(dot, "layout=circo") + graph(dot, "layout=dot"),
    {},
    {
      plugins: [graphviz({ layout: "circo" })],
    },
  );
  expect(svgs[0]).toBe(svgs[1]);
  expect(svgs[0]).not.toBe(svgs[2]);
  expect(() => graphviz({ layout: "round" } as never)).toThrow("layout");
});

test("a graph's own font and background win over the defaults", async () => {
  const { svgs } = await draw(graph("digraph { bgcolor=pink; node [fontname=Courier]; a }"));
  expect(svgs[0]).toMatch(/fill="pink".*font-family="Courier/s);
});

test.for([
  ["digraph {\n  a -> b\n  c -> ;\n}", "4:1: error: Graphviz: syntax error near ';'."],
  ['digraph {\n  a [label="open\n\n}', "3:1: error: Graphviz: syntax error scanning a quoted string"],
  ["digraph {\n  a -> b", "3:1: error: Graphviz: syntax error"],
  ["digraph {\n\n  a [label=<<b>x</i>>]\n}", "4:1: error: Graphviz: mismatched tag"],
  ["digraph {\n  a [shape=blob]\n}", "3:1: warning: Graphviz: using box for unknown shape blob."],
  ["digraph {\n  a [color=bleu]\n}", "3:1: warning: Graphviz: bleu is not a known color."],
  ['digraph { a [label="}"] } // end\n\ndigraph { b }', "4:1: warning: Graphviz: the text after the end"],
  ["// nothing", "1:1: error: Graphviz: there is no graph here."],
])("a fault in %j is reported at its line", async ([dot = "", message]) => {
  const site = await draw(graph(dot));
  expect(site.messages).toEqual([expect.stringContaining(`index.md:${message}`)]);
  expect(textsOf(site.tree(), "code")).toEqual(message?.includes("error:") ? [dot] : []);
});

test("a file is read from the page, and its faults are reported in it", async () => {
  const site = await draw("::graphviz[good.dot]\n\n::graphviz[bad.dot]\n\n::graphviz[absent.dot]", {
    "good.dot": "digraph { a }",
    "bad.dot": "digraph {\n->\n}",
  });
  expect(site.images).toHaveLength(1);
  expect(site.messages).toEqual([
    expect.stringMatching(/^bad.dot:2:1: error: .*\nindex.md:3:1: note: included from here/),
    expect.stringContaining("[missing-file]"),
  ]);
});

test("a script prints the graph, from the body or a file", async () => {
  const code = 'import { names } from "./names.js";\nconsole.log(`digraph { $' + '{names.join(" -> ")} }`);';
  const site = await draw(`${graph(code, "script")}::graphviz[make.ts]{script}`, {
    "names.ts": 'export const names: string[] = ["x", "y"];',
    "make.ts": code,
  });
  expect(site.images.map(({ alt }) => alt)).toEqual(["x, y", "x, y"]);
});

test("a script's fault is at its line, and a fault in what it printed is quoted", async () => {
  const site = await draw(
    graph("1;\nboom();", "script") +
      graph("echo 'digraph { -> }'", "script language=sh") +
      graph("echo", "script=BEGIN language=sh"),
  );
  expect(site.messages).toEqual([
    expect.stringMatching(/^index.md:3:1: error: The example failed/),
    expect.stringMatching(/^index.md:6:1: error: .*\n {2}The script printed: digraph { -> }$/),
    expect.stringContaining('did not print "BEGIN"'),
  ]);
});

test("without execution a script is shown, and plain DOT is still drawn", async () => {
  const site = await draw(graph("boom();", "script") + graph("graph { a }"), {}, { exec: false });
  expect([site.messages, textsOf(site.tree(), "code"), site.images.length]).toEqual([[], ["boom();"], 1]);
});

test("gdot runs Python, with the site's interpreter, and keeps what follows its marker", async (context) => {
  const python = need(context, findProgram("/usr/bin/python3", "python3"), "Python");
  const page = ':::gdot{script=DOT format=png process}\nprint("noise DOT digraph { p }")\n:::';
  const site = await draw(page, {}, { plugins: [graphviz(), runcode({ python })] });
  expect([site.messages, site.images.map(({ alt }) => alt)]).toEqual([[], ["p"]]);
});

test("a link that could run code is left out, however it is given, and others stay", async () => {
  const site = await draw(
    graph(`digraph {
      URL="javascript:one()"
      a [href=" JaVa&#115;cript:two()"]
      b [label=<<table href="data:text/html,three"><tr><td>b</td></tr></table>>]
      a -> b [headURL="vbscript:four" headlabel=h URL="https://example.org/?a&b"]
    }`),
  );
  expect([...new Set(site.svgs[0]?.match(/href="[^"]*"/g))]).toEqual(['href="https://example.org/?a&amp;b"']);
  expect(site.messages).toEqual(Array(4).fill(expect.stringContaining("[unsafe-link]")));
});

test("a layout that takes too long is stopped, and its source stays", async () => {
  const nodes = Array.from({ length: 200 }, (_, index) => `n${index}`).join(" ");
  const dot = `digraph { { ${nodes} } -> { ${nodes} } }`;
  const plugins = [graphviz({ timeout: 0.2 })];
  const site = await draw(graph(dot) + graph(dot, "timeout=0.1"), {}, { plugins });
  expect(site.messages).toEqual([
    expect.stringMatching(/^index.md:1:1: error: .*stopped after 0.2 s.*\[graph-timeout\]/),
    expect.stringContaining("stopped after 0.1 s"),
  ]);
  expect(site.main()).toContain("n199");
});
