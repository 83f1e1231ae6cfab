import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { cellsOf, outlineOf, select, textsOf, xrefsOf } from "../../../test/support/trees.js";

const SHAPES = `# Shapes
::py-module[geo.shapes]{synopsis="Flat things."}

::::py-class[Circle(radius: float = 1, *, around: Point | None = None)]
:::py-method[scale(by) -> Circle]{async}
Unlike :meth[area] or :class[Point].

param float by
: The factor.

param other
: Unused.

type other
: list[Point]

raises ValueError
: If it is negative.

rtype
: Circle
:::
::py-method[area]
::::

::class[Point]

::py-attribute[Point.x]{type=int value=0}

::py-decorator[__cached__]
`;

describe("the Python domain", () => {
  test("shows signatures, with Sphinx's anchors and with types linked", async () => {
    const site = await buildSite({ "index.md": SHAPES });
    const signatures = select(site.tree(), "signature");
    expect(textsOf(site.tree(), "signature")).toEqual([
      "class geo.shapes.Circle(radius: float = 1, *, around: Point | None = None)",
      "async scale(by) → Circle",
      "area()",
      "class geo.shapes.Point",
      "Point.x: int = 0",
      "@geo.shapes.__cached__",
    ]);
    expect(signatures.map(({ id }) => id?.replace("geo.shapes.", ""))).toEqual([
      "Circle",
      "Circle.scale",
      "Circle.area",
      "Point",
      "Point.x",
      "__cached__",
    ]);
    expect(xrefsOf(signatures[0])).toEqual(["Point → index#geo.shapes.Point"]);
    expect(site.messages).toEqual([]);
  });

  test("gathers fields", async () => {
    const [fields] = select((await buildSite({ "index.md": SHAPES })).tree(), "definitionList");
    expect(textsOf(fields, "definitionTerm")).toEqual(["Parameters", "Raises", "Return type"]);
    expect(outlineOf(fields)).toEqual([
      "by (float) – The factor.",
      "other (list[Point]) – Unused.",
      "ValueError – If it is negative.",
      "Circle",
    ]);
  });

  test("finds names from the current class and module, and takes ~, . and !", async () => {
    const text =
      ":py-meth[~geo.shapes.Circle.area] :meth[.scale] :func[!gone] :mod[geo.shapes] :class[it <geo.shapes.Point>] :class[Point]\n\n::currentmodule[geo.shapes]\n\n:attr[Point.x] :any[Circle.area]";
    const site = await buildSite({ "index.md": text, "s.md": SHAPES });
    expect(xrefsOf(site.tree())).toEqual([
      "area() → s#geo.shapes.Circle.area",
      "scale() → s#geo.shapes.Circle.scale",
      "geo.shapes → s#module-geo.shapes",
      "it → s#geo.shapes.Point",
      "Point.x → s#geo.shapes.Point.x",
      "Circle.area → s#geo.shapes.Circle.area",
    ]);
    expect(textsOf(site.tree(), "inlineCode")).toContain("gone()");
    expect(xrefsOf(site.tree("s"))).toContain("area() → s#geo.shapes.Circle.area");
  });

  test("warns of an unresolved object only when nitpicky", async () => {
    const files = { "index.md": ":func[gone] :func[!fine]" };
    expect((await buildSite(files)).messages).toEqual([]);
    expect((await buildSite(files, { nitpicky: true })).messages).toEqual([
      'index.md:1:1: warning: There is no Python object "gone". [broken-reference]',
    ]);
  });

  test("lists modules in their index, and objects in toctrees and the general index", async () => {
    const site = await buildSite({ "index.md": ":::toctree\ns\n:::", "s.md": SHAPES });
    expect(cellsOf(site.tree("py-modindex"))).toEqual([["geo.shapes", "Flat things."]]);
    expect(outlineOf(site.tree()).slice(0, 4)).toEqual([
      "Shapes",
      "  Circle",
      "    Circle.scale()",
      "    Circle.area()",
    ]);
    expect(outlineOf(site.tree("genindex"))).toContain("area() (geo.shapes.Circle method)");
  });
});

test("the JavaScript domain nests members, and finds a short name if it is unique", async () => {
  const api =
    "::js-module[net]\n:::js-class[Socket(url)]\n::js-method[send(data)]\n::js-method[close]\n:::\n::js-function[close]";
  const site = await buildSite({
    "index.md": ":js-meth[send] :js-class[net.Socket] :js-obj[close]",
    "api.md": api,
  });
  expect(xrefsOf(site.tree())).toEqual(["send() → api#net.Socket.send", "net.Socket → api#net.Socket"]);
});

test("C and C++ descriptions show their signature and body, and can be referred to", async () => {
  const text = [
    "::default-domain[c]",
    "::::type[Buffer]\n:::member[size_t length]\nIts :c-member[length].\n:::\n::::",
    "::function[const Buffer *open_buffer(Buffer *like, int flags)]",
    "::c-type[int (*visitor)(Buffer*)]",
    "::cpp-class[template<class T> io::Queue : public Base]",
    ":func[open_buffer] :cpp-class[io::Queue]",
  ];
  const site = await buildSite({ "index.md": text.join("\n\n") });
  expect(select(site.tree(), "signature").map(({ id }) => id)).toEqual([
    "c.Buffer",
    "c.Buffer.length",
    "c.open_buffer",
    "c.visitor",
    "cpp.io.Queue",
  ]);
  expect(textsOf(site.tree(), "signature")[2]).toBe("const Buffer *open_buffer(Buffer *like, int flags)");
  expect(xrefsOf(site.tree()).filter((link) => !link.startsWith("Buffer"))).toEqual([
    "length → index#c.Buffer.length",
    "open_buffer() → index#c.open_buffer",
    "io::Queue → index#cpp.io.Queue",
  ]);
});

test("options belong to the current program, and variables and settings have their roles", async () => {
  const site = await buildSite({
    "cli.md":
      "::program[git commit]\n::option[-m MSG, --message=MSG]\n\n:option[--message=hi]\n\n::envvar[HOME]\n::confval[max size]{type=`int`}\n::describe[x in s]",
    "index.md": ":option[git commit -m] :envvar[HOME] :confval[max size] :option[-m]",
  });
  expect(xrefsOf(site.tree("cli"))).toEqual(["--message=hi → cli#cmdoption-git-commit-m"]);
  expect(xrefsOf(site.tree())).toEqual([
    "git commit -m → cli#cmdoption-git-commit-m",
    "HOME → cli#envvar-HOME",
    "max size → cli#confval-max-size",
  ]);
  expect(site.messages).toEqual([expect.stringContaining('There is no option "-m"')]);
});

test("a grammar's rules link to each other", async () => {
  const site = await buildSite({
    "index.md": ':::productionlist[g]\nsum: `number` "+"\n   : `sum`\nnumber: "1"\n:::\n:token[~g:sum]',
  });
  expect(xrefsOf(site.tree())).toEqual([
    "number → index#grammar-token-g-number",
    "sum → index#grammar-token-g-sum",
    "sum → index#grammar-token-g-sum",
  ]);
});

test("any finds a name from the program, module or class at hand", async () => {
  const site = await buildSite({
    "index.md": [
      "::program[sow]\n::option[-n N]\n::program[reap]\n::option[-n]\n::py-function[a.go]\n::py-function[longer.go]",
      "::py-currentmodule[longer]\n$$ x $$ {#sum}\n",
      ":any[sow -n] :any[-n] :any[-n=3] :any[go()] :any[a.go] :any[sum] :any[go away]",
    ].join("\n"),
  });
  expect(xrefsOf(site.tree())).toEqual([
    "sow -n → index#cmdoption-sow-n",
    "-n → index#cmdoption-reap-n",
    "-n=3 → index#cmdoption-reap-n",
    "go() → index#longer.go",
    "a.go → index#a.go",
    "(1) → index#sum",
  ]);
  expect(site.messages).toEqual([expect.stringMatching(/There is no target "go away"/)]);
});

test("no-typesetting keeps a description's targets and shows nothing", async () => {
  const site = await buildSite({
    "index.md": ":::class[C]{no-typesetting}\nText.\n::method[m]\n:::\n:class[C] :meth[C.m]",
  });
  expect(xrefsOf(site.tree())).toEqual(["C → index#C", "C.m() → index#C.m"]);
  expect(outlineOf(site.tree())).toEqual(["C C.m()"]);
  expect(site.main()).toContain('id="C.m"');
});

test("directives, their options and roles are described with Sphinx's anchors", async () => {
  const site = await buildSite({
    "index.rst":
      ".. rst:directive:: .. math:: tex\n\n   .. rst:directive:option:: label: name\n      :type: text\n\n" +
      ".. rst:role:: math\n\n:rst:dir:`math` :rst:dir:`math:label` :rst:role:`math`",
  });
  expect(textsOf(site.tree(), "signature")).toEqual([".. math:: tex", ":label: name (text)", ":math:"]);
  expect(xrefsOf(site.tree())).toEqual([
    "math → index#directive-math",
    "math:label → index#directive-option-math-label",
    "math → index#role-math",
  ]);
  expect(site.messages).toEqual([]);
});
