import { textOf } from "shedu";
import { apidoc } from "shedu/apidoc";
import { autodoc } from "shedu/autodoc";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { findProgram, need } from "../../../test/support/programs.js";
import { project } from "../../../test/support/project.js";
import { rebuild } from "../../../test/support/rebuilds.js";
import { described, whole } from "./described.js";

const KIT = {
  "kit/__init__.py": `"Tools for tea. More words."\nfrom .pots import Pot\n__all__ = ["Pot"]`,
  "kit/pots.py": `
    "Pots."
    class Vessel:
        def wash(self):
            "Washes."
    class Pot(Vessel):
        "A pot, e.g. for tea. It is round."
        def __init__(self, size, lid=None):
            "Makes one."
        def pour(self):
            "Pours."
        def bare(self): ...
        def _hidden(self):
            "Hidden."
        def __len__(self):
            "Counts."
        #: Its colour.
        colour = "red"`,
};

test.for([
  [[], []],
  [["members:"], ["colour", "pour"]],
  [["members: pour"], ["pour"]],
  [
    ["members:", "undoc-members:", "exclude-members: colour"],
    ["bare", "pour"],
  ],
  [
    ["members:", "private-members:", "special-members: __len__", "member-order: bysource"],
    ["pour", "_hidden", "__len__", "colour"],
  ],
  [
    ["inherited-members:", "member-order: groupwise"],
    ["pour", "wash", "colour"],
  ],
  [["inherited-members: Vessel"], ["colour", "pour"]],
])("the options %j choose the members", async ([options, members]) => {
  const site = await described(
    [".. autoclass:: kit.Pot", ...options.map((one) => `   :${one}`)].join("\n"),
    KIT,
  );
  expect(site.ids().slice(1)).toEqual(members.map((name) => `kit.Pot.${name}`));
});

test("defaults come from the config, and a directive can add to them or turn them off", async () => {
  const page = ".. autoclass:: kit.Pot\n   :members: +colour\n\n.. autoclass:: kit.pots.Pot\n   :no-members:";
  const site = await described(
    page,
    KIT,
    { defaults: { members: "pour" }, classContent: "both" },
    { python: { moduleNames: false } },
  );
  expect(site.signatures()).toEqual([
    "class Pot(size, lid=None)",
    "colour = 'red'",
    "pour()",
    "class Pot(size, lid=None)",
  ]);
  expect([site.paragraphs()[1], site.messages]).toEqual(["Makes one.", []]);
});

test("a signature and a body can be given, and names start at the current module and class", async () => {
  const page = `
    .. currentmodule:: kit
    .. autoclass:: Pot(litres)

       More, with :meth:\`pour\` and :class:\`kit.pots.Pot\`.

       .. automethod:: pour
       .. autoattribute:: colour
          :annotation: (any)`;
  const site = await described(page, KIT);
  expect(site.signatures()).toEqual(["class kit.Pot(litres)", "pour()", "colour (any)"]);
  expect([site.links(), site.messages]).toEqual([["pour() → kit.Pot.pour", "kit.pots.Pot → kit.Pot"], []]);
});

test("a name that cannot be found gets the nearest ones and the folders, and the author's text stays", async () => {
  const site = await described(
    ".. autoclass:: kit.Pit\n\n   Mine.\n\n.. autoclass:: kit.Pot\n   :members: puor",
    KIT,
  );
  expect(site.messages).toEqual([
    expect.stringMatching(
      /^index\.rst:1:1: warning: Cannot find "kit.Pit": "kit" has no "Pit"\. Did you mean "Pot".*"\.\.\/src"/,
    ),
    expect.stringMatching(/^index\.rst:5:1: warning: "kit.Pot" has no member "puor"\. Did you mean "pour"\?/),
  ]);
  expect(site.paragraphs()[0]).toBe("Mine.");
});

test("a summary has short signatures and first sentences, and generates pages all the way down", async () => {
  const site = await described(
    ".. autosummary::\n   :toctree: api\n   :recursive:\n\n   kit\n   ~kit.Pot",
    KIT,
  );
  expect(site.paragraphs()).toEqual(["kit", "Tools for tea.", "Pot(size[, lid])", "A pot, e.g. for tea."]);
  expect(site.files.filter((file) => file.startsWith("api/"))).toEqual([
    "api/kit.Pot.html",
    "api/kit.html",
    "api/kit.pots.html",
  ]);
  expect([site.ids("api/kit.Pot"), site.messages]).toEqual([["kit.Pot", "kit.Pot.__init__"], []]);
});

test("`pages` describes each object once, where users import it, with source pages linked both ways", async () => {
  const site = await described("Home\n====", KIT, { pages: "api", sourcePages: true });
  expect(site.ids("api/kit")).toEqual(["kit.Pot", "kit.Pot.pour", "kit.Pot.bare", "kit.Pot.colour"]);
  expect(site.ids("api/kit.pots")).toEqual(["kit.pots.Vessel", "kit.pots.Vessel.wash"]);
  expect(site.main("api/kit")).toContain('href="../_modules/kit/pots.html#Pot.pour"');
  expect(site.main("_modules/kit/pots")).toMatch(
    /id="Pot\.pour".*?href="..\/..\/api\/kit.html#kit.Pot.pour"/s,
  );
  expect(site.messages).toEqual([]);
  const text = await described("Home\n====", KIT, { pages: "api", sourcePages: true }, { builder: "text" });
  expect([text.files.filter((file) => file.includes("_modules")), text.messages]).toEqual([[], []]);
});

test("a source address has the path from the project's root, and the lines", async () => {
  const site = await described(".. automethod:: kit.Pot.pour", KIT, {
    sourceUrl: "https://example.org/{path}#L{line}-L{endLine}",
  });
  expect(site.all("link").map(({ url }) => url)).toEqual(["https://example.org/src/kit/pots.py#L9-L10"]);
});

test("a diagram shows what classes inherit from", async () => {
  const site = await described(".. inheritance-diagram:: kit.Pot\n   :parts: 1", KIT);
  expect([site.all("image").map(textOf), site.messages]).toEqual([["Inheritance: Pot ← Vessel; Vessel"], []]);
});

test.for([false, true])(
  "autodoc and apidoc each take the names that they know, in either order",
  async (isReversed) => {
    const plugins = [autodoc(), apidoc({ entryPoints: { lib: "lib.ts" } })];
    const site = await buildSite(
      {
        "index.md":
          "::autofunction[kit.pour]{no-index-entry}\n\n::autofunction[brew]\n\n:::autosummary\nkit.pour\n:::",
        "../src/kit.py": `def pour():\n    "From Python."`,
        "lib.ts": "/** From TypeScript. */\nexport function brew(): void {}",
      },
      { plugins: isReversed ? plugins.reverse() : plugins },
    );
    expect([site.main().match(/From \w+/g), site.messages]).toEqual([
      ["From Python", "From TypeScript", "From Python"],
      [],
    ]);
  },
);

test("an edit to a docstring redoes only the pages that show it", async () => {
  const source = (word: string) =>
    `def one():\n    "${word}"\ndef two(a: "Three"):\n    "Two."\nclass Three: ...`;
  const site = project({
    "shedu.config.ts": 'import { autodoc } from "shedu/autodoc"; export default { plugins: [autodoc()] };',
    "index.md": "# Home",
    "one.md": "::autofunction[kit.one]",
    "two.md": "::autofunction[kit.two]",
    "../src/kit.py": source("First."),
  });
  await rebuild(site);
  for (const word of ["Second.", "Third."])
    expect(await rebuild(site, { "../src/kit.py": source(word) })).toMatchObject({
      read: ["one"],
      rendered: ["one"],
    });
  expect((await rebuild(site)).redone).toEqual([]);
  await rebuild(site, {
    "../src/kit.py": null,
    "../src/kit/__init__.py": source("Fourth.").replace("Two.", "Again."),
  });
  expect(site.page("two")).toContain("Again.");
});

test("a module that the config names is imported, with what it reads as inputs", async (context) => {
  need(context, findProgram("python3"), "python3");
  const site = project({
    "shedu.config.ts":
      'import { autodoc } from "shedu/autodoc"; export default { plugins: [autodoc({ imports: ["kit"] })] };',
    "index.rst": whole("kit"),
    "../src/kit.py": `
import enum, pathlib
for name in pathlib.Path(__file__).with_name("names.txt").read_text().split():
    def made(cups: int = 2): pass
    made.__doc__ = f"Makes {name}."
    globals()[name] = made
del made
class Heat(enum.Enum):
    "How hot."
    LOW = 1`,
    "../src/names.txt": "tea",
  });
  expect((await rebuild(site)).messages).toEqual([]);
  expect(site.page("index")).toMatch(/id="kit\.tea".*cups.*Makes tea\./s);
  await rebuild(site, { "../src/names.txt": "coffee" });
  expect(site.page("index")).toContain("Makes coffee.");
  expect((await site.shedu("build", "--no-exec")).stderr).toMatch(/"kit" has to be imported.*--no-exec/);
});

test("a compiled module that cannot be imported is named, with the cause", async (context) => {
  need(context, findProgram("python3"), "python3");
  const modules = { "kit/__init__.py": "from ._fast import boil", "kit/_fast.abi3.so": "no machine code" };
  const site = await described(".. autofunction:: kit.boil", modules, {}, { exec: true });
  expect(site.messages.join("\n")).toMatch(
    /"kit\._fast" has to be imported to be described, but that failed: ImportError/,
  );
});

test("a function that has the name of its module is found in their package", async () => {
  const site = await described(".. autofunction:: tea.brew", {
    "tea/__init__.py": "from .brew import brew",
    "tea/brew.py": "def brew(leaves): ...",
  });
  expect([site.messages, site.signatures()]).toEqual([[], ["tea.brew(leaves)"]]);
});
