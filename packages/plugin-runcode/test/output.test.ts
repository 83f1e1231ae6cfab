import { definePlugin, directive, n, textOf } from "shedu";
import { runcode, runSnippet } from "shedu/runcode";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { select, svg, textsOf, xrefsOf } from "../../../test/support/trees.js";
import { example, needPython, PYTHON, show } from "./examples.js";

const PNG =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";

test("an example is TypeScript unless it says otherwise, and only its output is shown", async () => {
  const site = await show(
    ":::runcode\nconst n: number = await Promise.resolve(2*3*4);\nconsole.log(n);\n:::",
  );
  expect(site.messages).toEqual([]);
  expect(select(site.tree(), "code")).toMatchObject([{ value: "24", classes: ["output"] }]);
});

test("the language comes from the fence, the argument or the option", async () => {
  const site = await show(
    `${example("sh", "echo fence")}:::runcode[bash]\necho argument\n:::\n\n:::runcode{language=sh}\necho option\n:::`,
  );
  expect(site.outputs).toEqual(["fence", "argument", "option"]);
});

test("the config adds a language by its command, and an unknown one is an error", async () => {
  const site = await show(
    example("awk", "BEGIN { print 6 * 7 }") + example("lines", "a\nb") + example("pyton", "print(1)"),
    {},
    { languages: { awk: "awk -f", lines: { command: ["sh", "-c", "wc -l < {file}"], suffix: "txt" } } },
  );
  expect(site.outputs.map((text) => text.trim())).toEqual(["42", "2"]);
  expect(site.messages).toEqual([expect.stringMatching(/Cannot run "pyton". Did you mean "python"\?/)]);
  expect(site.main()).toContain("print(1)");
});

test("a mistyped option of the plugin is refused", () => {
  expect(() => runcode({ timout: 1 } as never)).toThrow('Did you mean "timeout"?');
});

test("standard output and standard error keep their order, as a terminal would leave them", async () => {
  const code = `echo one; echo two >&2; echo three > /dev/stderr; printf '\\033[31mred\\033[0m\\r\\n10%%\\r100%%\\n\\n'`;
  expect((await show(example("sh", code))).outputs).toEqual(["one\ntwo\nthree\nred\n100%"]);
});

test("a shell example sees nothing of what follows its lines", async () => {
  const code = 'set -u; true last; echo "$_ $#"\nfalse | true; echo $PIPESTATUS\nset -x\necho traced';
  expect((await show(example("bash", code))).outputs).toEqual([
    expect.stringMatching(/^last 0\n1\n\++ echo traced\ntraced$/),
  ]);
});

test("long output arrives whole, and stays text", async () => {
  const site = await show(example("js", 'console.log("東京<b>*x*".repeat(30000)); process.exit(0)'));
  expect(site.outputs).toEqual(["東京<b>*x*".repeat(30000)]);
});

test("showcode, linenos, sin, sout, indent and outlanguage shape the blocks", async () => {
  const site = await show(
    example("js", 'console.log("[1,\\n2]")', "showcode linenos sin=In sout=Out indent=2 outlanguage=json"),
  );
  expect(site.tree().children).toMatchObject([
    { children: [{ value: "In" }] },
    { type: "code", lang: "js", firstLine: 1 },
    { children: [{ value: "Out" }] },
    { type: "code", lang: "json", value: "  [1,\n  2]" },
  ]);
});

test.for([
  ["code", ["collapse", "code"], ["Code"]],
  ["out", ["collapse"], ["Output"]],
  ["both", ["collapse", "collapse"], ["Code", "Output"]],
] as const)("toggle=%s folds that part away", async ([toggle, types, titles]) => {
  const tree = (await show(example("sh", "echo 1", `toggle=${toggle}`))).tree();
  expect(tree.children.map(({ type }) => type)).toEqual(types);
  expect(textsOf(tree, "title")).toEqual(titles);
});

test("markup output makes sections that other pages can refer to", async () => {
  const site = await show(
    `# Home\n\n${example("js", 'console.log("## Made {#made}\\n\\n*text*")', "markup showout")}::contents`,
    { "other.md": ":ref[made]" },
  );
  expect(site.messages).toEqual([]);
  expect(site.tree().children[1]).toMatchObject({ type: "heading", id: "made" });
  expect(xrefsOf(site.tree("other"))).toEqual(["Made → index#made"]);
  expect(site.outputs).toEqual(["## Made {#made}\n\n*text*"]);
});

test("markup output without headings is marked as output", async () => {
  const site = await show(example("sh", "echo '*text*'", "markup"));
  expect(site.tree().children).toMatchObject([{ type: "container", classes: ["output"] }]);
  expect(textsOf(site.tree(), "emphasis")).toEqual(["text"]);
});

test("rst hands the output to the reader of that name", async () => {
  const reader = definePlugin({
    name: "reader",
    readers: { rst: { suffixes: [".rst"], parse: (text) => ({ type: "root", children: [n.rubric(text)] }) } },
  });
  const site = await buildSite(
    { "index.md": example("sh", "echo text", "rst") },
    { plugins: [runcode(), reader] },
  );
  expect(textsOf(site.tree(), "rubric")).toEqual(["text"]);
});

test("precision rounds numbers, but not versions, addresses or times", async () => {
  const code = `console.log(Math.PI, [2 / 3, 0.1 + 0.2, 1.5, 1.23456e-9], "v1.2345 1.23456.7 10.0.0.12345 12:00:00.12345.");
console.table([{ x: 1 / 3 }]);`;
  const [first, ...table] = (await show(example("js", code, "precision=2"))).outputs.join("").split("\n");
  expect(first).toBe("3.14 [ 0.67, 0.3, 1.5, 1.23e-9 ] v1.2345 1.23456.7 10.0.0.12345 12:00:00.12345.");
  expect(table.join()).toContain("0.33 ");
  expect(new Set(table.map(({ length }) => length)).size).toBe(1);
});

test("warnings are shown without a process id, unless warningout names them", async () => {
  const code = 'process.emitWarning("old", "DeprecationWarning"); process.emitWarning("odd");';
  const site = await show(example("js", code) + example("js", code, "warningout=DeprecationWarning"));
  expect(site.outputs).toEqual(["DeprecationWarning: old\nWarning: odd", "Warning: odd"]);
});

test("variables come from the config and the example, and the time zone and locale are fixed", async () => {
  const code = `const { A, B, C } = process.env;
console.log([A, B, C].join("|"), new Date(0).getHours(), (1234.5).toLocaleString());`;
  const site = await show(
    example("js", code, 'env="A=two words, B=2"'),
    {},
    { env: { B: "site", C: "site" } },
  );
  expect(site.outputs).toEqual(["two words|2|site 0 1,234.5"]);
});

test("an example runs in an empty folder, or with current in the page's, and no path shows", async () => {
  const code = 'echo "[$(ls)] $(basename "$__WD__") $__WD__"';
  const site = await show("::include[guide/part.txt]", {
    "guide/part.txt": example("sh", code) + example("sh", code, "current"),
  });
  expect(site.outputs).toEqual(["[] guide ./guide", "[part.txt] guide ./guide"]);
});

test("figures stand in the output where they were shown", async () => {
  const code = `console.log("before");
showFigure('<svg width="30" height="20"></svg>', { caption: "A *plot*" });
showFigure(Buffer.from("${PNG}", "base64"), { alt: "A dot" });
console.log("after");`;
  const site = await show(example("js", code));
  expect(site.tree().children.map(({ type }) => type)).toEqual(["code", "figure", "paragraph", "code"]);
  expect(select(site.tree(), "image")).toMatchObject([
    { alt: "A plot", size: { width: 30, height: 20 } },
    { alt: "A dot", size: { width: 1, height: 1 } },
  ]);
  expect(site.text(site.files.find((path) => /_images.*svg/.test(path)) ?? "")).toContain("xmlns=");
});

test("output that is one SVG or PNG image is a figure, in any language", async () => {
  const print = `echo '${svg(4, 3)}'`;
  const site = await show(
    example("sh", print) + example("sh", `echo ${PNG} | base64 -d`) + example("sh", print, "outlanguage=xml"),
  );
  expect(select(site.tree(), "image").map(({ size }) => size?.width)).toEqual([4, 1]);
  expect(site.outputs).toEqual([svg(4, 3)]);
});

test("without execution the code is shown, and nothing runs", async () => {
  const site = await buildSite(
    { "index.md": example("sh", "exit 1") },
    { plugins: [runcode()], exec: false },
  );
  expect(site.messages).toEqual([]);
  expect(textsOf(site.tree(), "code")).toEqual(["exit 1"]);
});

test("runpython has the original's captions, indent and options", async (context) => {
  needPython(context);
  const site = await buildSite(
    {
      "index.md": `:::runpython{showcode process noblack setsysvar=flag warningout="DeprecationWarning"}
import sys, warnings
warnings.warn("old", DeprecationWarning)
warnings.warn("odd")
print(sys.flag)
show_figure('${svg(2, 2)}', alt="Square")
:::`,
    },
    { plugins: [runcode(PYTHON)] },
  );
  expect(site.messages).toEqual([]);
  expect(site.tree().children.map(textOf)).toEqual([
    "<<<",
    expect.stringContaining("import sys"),
    ">>>",
    '    <example>:3: UserWarning: odd\n      warnings.warn("odd")\n    True',
    "Square",
  ]);
});

test("runpython sets NumPy's precision when the code mentions it", async (context) => {
  needPython(context);
  const numpy = "def set_printoptions(precision): print('precision', precision)";
  const page = ":::runpython\nimport numpy\n:::\n\n:::runpython{numpy_precision=5}\nimport numpy\n:::";
  expect((await show(page, { "numpy.py": numpy })).outputs).toEqual(["    precision 3", "    precision 5"]);
});

test("another plugin can run code, on a site without this one", async () => {
  const shout = directive({
    body: "raw",
    read: async ({ body }, page) =>
      n.paragraph((await runSnippet(body, page, { language: "sh" })) ?? "failed"),
  });
  const site = await buildSite(
    { "index.md": ":::shout\necho hello\n:::\n\n:::shout\nfalse\n:::" },
    { plugins: [definePlugin({ name: "shout", directives: { shout } })] },
  );
  expect(textsOf(site.tree(), "paragraph")).toEqual(["hello", "failed"]);
  expect(site.messages).toEqual(["index.md:6:1: error: The example failed: exit status 1 [example-failed]"]);
});

test("a backspace is applied as a terminal would", async () => {
  const { outputs } = await show(example("js", String.raw`console.log("Working |\b/\b-\bdone\nabc\b\bX")`));
  expect(outputs).toEqual(["Working done\naXc"]);
});
