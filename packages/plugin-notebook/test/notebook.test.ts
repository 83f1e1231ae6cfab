import { notebook } from "shedu/notebook";
import { runcode } from "shedu/runcode";
import { buildSite } from "shedu/testing";
import { expect, type TestContext, test } from "vitest";
import { findProgram, need } from "../../../test/support/programs.js";
import { project } from "../../../test/support/project.js";
import { rebuild } from "../../../test/support/rebuilds.js";
import { svg } from "../../../test/support/trees.js";

const lines = (text: string) => text.split(/(?<=\n)/);
const prose = (text: string, more = {}) => ({
  cell_type: "markdown",
  metadata: {},
  source: lines(text),
  ...more,
});
const code = (text: string, outputs: object[] = [], tags: string[] = []) => ({
  cell_type: "code",
  metadata: { tags },
  outputs,
  source: lines(text),
});
const value = (data: object) => ({ output_type: "execute_result", data });
const ipynb = (cells: object[], indent = 1) =>
  JSON.stringify({ cells, metadata: {}, nbformat: 4 }, null, indent);
const words = (html: string) => html.replace(/<[^>]*>/g, "").replace(/\s+/g, " ");

function built(context: TestContext, files: Record<string, string>, options = {}, config = {}) {
  const python = need(context, findProgram("/usr/bin/python3", "python3"), "Python");
  return buildSite(files, { plugins: [notebook(options), runcode({ python })], ...config });
}

const STORED = [
  prose(
    "# My Tea\n\nSee [it](#My-Tea), $a^2$ and ![A cup](attachment:cup.svg).\n\n\\begin{equation}\nb\n\\end{equation}",
    { attachments: { "cup.svg": { "image/svg+xml": [svg(2, 2)] } } },
  ),
  code("raise Never", [
    { output_type: "stream", name: "stdout", text: ["10%\r"] },
    { output_type: "stream", name: "stdout", text: "\x1b[1;32mdone\x1b[0m\n" },
    value({ "text/html": "<table><tr><td>cell</td></tr></table>", "text/plain": "plain" }),
    value({ "text/latex": "$c^2$" }),
    { output_type: "error", ename: "Oops", evalue: "no", traceback: [] },
  ]),
  code("secret", [value({ "text/plain": "kept" })], ["remove-input"]),
  code("folded", [value({ "text/plain": "gone" })], ["hide-input", "remove-output"]),
];

test("a notebook is a page of its Markdown, its code and its stored outputs, as its tags say", async (context) => {
  const site = await built(context, { "index.ipynb": ipynb(STORED) });
  const html = site.main();
  expect(site.messages).toEqual([]);
  expect(html).toMatch(
    /id="My-Tea".*<img src="_images\/[^>]*alt="A cup".*<strong><span class="ansi-green">done.*<td>cell<\/td>.*Oops: no.*kept.*<details.*folded/s,
  );
  expect(html.match(/class="katex"/g)).toHaveLength(3);
  expect(html).not.toMatch(/10%|plain|secret|gone/);
  const text = (await built(context, { "index.ipynb": ipynb(STORED) }, {}, { builder: "text" })).text(
    "index.txt",
  );
  expect(text).toMatch(/done.*cell.*c\^2.*kept/s);
});

test.for([1, 0])(
  "a message gives the cell and its line, in a file indented by %i",
  async (indent, context) => {
    const file = ipynb(
      [prose("# A"), code("x", [value({ "text/plain": "1" })]), prose("One\n\n[two](nowhere.md)")],
      indent,
    );
    const site = await built(context, { "index.ipynb": file });
    const line = indent ? file.split("\n").findIndex((text) => text.includes("nowhere")) + 1 : "\\d+";
    expect(site.messages).toEqual([
      expect.stringMatching(`^index.ipynb:${line}:1: warning: In cell 3, line 3: `),
    ]);
  },
);

test("a file that is no notebook says why", async (context) => {
  const site = await built(context, { "index.ipynb": '{\n"cells": [,]}', "old.ipynb": '{"worksheets": []}' });
  expect(site.messages).toEqual([
    expect.stringContaining("not valid JSON"),
    expect.stringContaining("cells is not as expected"),
  ]);
});

test("one without outputs is run as a chain, with last expressions, figures, and its magics named", async (context) => {
  const cells = [
    code("%matplotlib inline\nimport matplotlib.pyplot as plt\nx = 20\nx + 1"),
    code("x + 2;"),
    code(
      "%timeit -n 3 y = x * 2\n!ls\nplt.plot([1, y])\nplt.show()\nclass T:\n    def _repr_html_(self): return '<b>rich</b>'\nT()",
    ),
    code("1 / 0", [], ["raises-exception"]),
    code("%%bash\necho no"),
    code("y\nundefined"),
  ];
  const site = await built(context, { "index.ipynb": ipynb(cells) });
  expect(site.messages).toEqual([
    expect.stringMatching(/In cell 3, line 1: The magic "%timeit"/),
    expect.stringMatching(/In cell 3, line 2: The shell command "!ls"/),
    expect.stringMatching(/In cell 5, line 1: The magic "%%bash"/),
    expect.stringMatching(/error: In cell 6, line 2: .*NameError/),
  ]);
  expect(site.main()).toMatch(/>21<.*<img[^>]*\.png.*<b>rich<\/b>.*ZeroDivisionError/s);
  expect(site.main()).not.toContain(">22<");
});

test("code-cell and plot run in any page", async (context) => {
  const site = await built(context, {
    "index.md":
      "---\ndialect: myst\n---\n```{code-cell} ipython3\n:tags: [remove-input]\na = 6\n```\n\n```{code-cell} ipython3\na * 7\n```",
    "a.rst": ".. plot::\n   :caption: A line\n\n   >>> plt.plot(np.arange(3))\n   [...]",
  });
  expect(site.messages).toEqual([]);
  expect(words(site.main())).toMatch(/^ ?(index )?a \* 7 42/i);
  expect(site.main("a")).toMatch(/<figure.*<img[^>]*\.png.*A line/s);
  expect(site.main("a")).not.toMatch(/arange|Line2D/);
});

const GALLERY = {
  "index.rst":
    "Home\n====\n\n:ref:`sphx_glr_shown_plot_sum.py`\n\n.. toctree::\n\n   shown/index\n\n.. nbgallery::\n\n   books/*",
  "examples/README.txt": "Examples\n========",
  "examples/plot_sum.py": `# Licence\n"""\nSums\n====\n\nAdds *up*.\n"""\n# sphinx_gallery_thumbnail_number = 1\ntotal = 1 + 2\n\n# %%\n# Later\n# -----\n#\n# More.\n\nprint(total * 5)\nshow_figure('${svg(3, 3)}')\n`,
  "examples/more/draw.ts":
    "/**\n * # Draws\n *\n * In *TypeScript*.\n */\nconst side: number = 4;\n// %%\n// Then.\nconsole.log(side * side);\n",
  "books/one.ipynb": ipynb([prose("# One"), code("f", [value({ "image/svg+xml": svg(4, 4) })])]),
};

test("a folder of scripts or notebooks is a gallery, with pages, downloads and thumbnails", async (context) => {
  const site = await built(context, GALLERY, { galleries: [{ from: "examples", to: "shown" }] });
  expect(site.messages).toEqual([]);
  expect(site.main()).toMatch(/href="shown\/plot_sum\.html[^>]*>Sums.*href="books\/one\.html"><img/s);
  expect(site.main("shown/index")).toMatch(
    /Examples.*href="plot_sum\.html"><img.*Sums.*href="more\/draw\.html".*Draws/s,
  );
  expect(words(site.main("shown/plot_sum"))).toMatch(
    /Sums Adds up\. total = 1 \+ 2 Later More\..* 15 Download plot_sum\.py/,
  );
  expect(words(site.main("shown/more/draw"))).toMatch(/Draws In TypeScript\..*Then\..* 16 Download/);
  expect(site.files).toContainEqual(expect.stringMatching(/_downloads\/.*plot_sum\.py/));
});

test("rebuilds equal clean builds, as scripts and notebooks change", async () => {
  const site = project({
    ...GALLERY,
    "shedu.config.ts":
      'import { notebook } from "shedu/notebook";\nexport default { plugins: [notebook({ galleries: [{ from: "examples", to: "shown", run: /none/ }] })] };',
  });
  await rebuild(site);
  await rebuild(site, {
    "examples/new.py": '"""\nNew\n===\n"""\n',
    "books/one.ipynb": ipynb([prose("# Uno")]).replaceAll("\n", "\r\n"),
  });
  expect([site.page("shown/index"), site.page("index")]).toEqual([
    expect.stringContaining("New"),
    expect.stringContaining("<span>Uno"),
  ]);
});

test("init carries over nbsphinx and sphinx-gallery", async () => {
  const site = project({
    ...GALLERY,
    "conf.py": [
      'extensions = ["nbsphinx", "sphinx_gallery.gen_gallery"]',
      'sphinx_gallery_conf = {"examples_dirs": "examples", "gallery_dirs": "shown"}',
      `nbsphinx_epilog = 'From {{ env.doc2path(env.docname, base=None).replace("/", "-") }}.'`,
    ].join("\n"),
  });
  expect((await site.shedu("init")).stdout).not.toContain("Not carried over");
  expect((await site.shedu("build", "--no-exec")).stderr).toBe("");
  expect(site.page("books/one")).toContain("From books-one.ipynb.");
});
