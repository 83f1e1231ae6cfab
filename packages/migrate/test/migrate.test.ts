import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { project } from "../../../test/support/project.js";
import { moved } from "./support.js";

const CONF = String.raw`import os
open("ran", "w")
project = u'My ' "project"  # a comment with "quotes
version = release = "1.2"
copyright = f"{year()}, Us"
master_doc = "contents"
extensions = ["sphinx.ext.todo", "sphinx.ext.mathjax",
              "sphinx.ext.coverage"]
extensions.append("sphinx_runpython.runpython")
if os.environ.get("CI"):
    extensions += ["sphinxcontrib.spelling"]
todo_include_todos = True
exclude_patterns = ("_build", "drafts/**", "**.old.rst")
base = "https://example.org/"
extlinks = {"issue": (base + "issues/%s", "issue %s"),
            "source": (address(), None)}
epkg_dictionary = {"py": (base, (base + "{0}.html", 1), ("module.function", None))}
rst_prolog = r"""
.. |a| replace:: \\d "b"
"""
html_theme = "furo"
man_pages = epub_title = copyright

def setup(app):
    project = "Not this"
    app.add_css_file("steam.css")
`;

test("init writes a config that builds the project and nothing else, lists the rest, and runs nothing", async () => {
  const { site, listed } = await moved(CONF, {
    "contents.rst":
      "Home\n====\n\n:issue:`68` :epkg:`py:os` |release| |a|\n\n.. todo:: Soon\n\n.. toctree::\n\n   index\n",
    "_static/steam.css": "",
    "drafts/a.rst": "Draft",
    "deep/a.old.rst": "Old",
    "README.md": "For those who write here",
  });
  expect(listed).toEqual([
    'conf.py:2: open("ran") is not run',
    "conf.py:5: copyright, whose value is computed",
    "conf.py:8: the extension sphinx.ext.coverage",
    "conf.py:10: a change to extensions that depends on code",
    'conf.py:16: extlinks: "source" is computed',
    'conf.py:17: epkg_dictionary: "py" uses a Python function',
    "conf.py:21: the theme furo: Shedu has its own",
    "conf.py:22: man_pages, whose value is computed",
    "conf.py:22: epub_title, whose value is computed",
  ]);
  expect(["ran", "index.md", ".gitignore"].filter((name) => existsSync(site.path(name)))).toEqual([]);
  expect((await site.shedu("build")).stderr).toBe("");
  expect(site.page("contents")).toMatch(
    /My project.*steam\.css.*issues\/68">issue 68.*os\.html">py\.os<\/a> 1\.2 \\d.*Soon/s,
  );
  expect(readdirSync(site.output).filter((name) => /drafts|deep|README/.test(name))).toEqual([]);
});

test("a conf.py above the pages is found, and its paths start from them", async () => {
  const site = project({ "../conf.py": 'project = "Up"\nhtml_logo = "art/logo.svg"', "index.rst": "Home" });
  await site.shedu("init");
  expect(site.read("shedu.config.ts")).toMatch(/title: "Up".*logo: "..\/art\/logo.svg"/s);
});

test.each([
  [
    'from importlib.metadata import version\nrelease = version("Kettle")',
    "../pyproject.toml",
    '[project]\nname = "kettle"\nversion = "@"',
  ],
  ["import kettle\nrelease = kettle.__version__", "../src/kettle/__init__.py", '__version__: str = "@"'],
  [
    'about = {}\nwith open("../about.py") as file:\n  exec(file.read(), about)\nrelease = about["__version__"]',
    "../about.py",
    '__version__ = "@"',
  ],
  ['exec(open("../about.py").read())\nrelease = __version__', "../about.py", '__version__ = "@"'],
  ["release = find_version()", "../setup.cfg", "[metadata]\nversion = @"],
  ['with open("../VERSION") as file:\n  release = file.read().strip()', "../VERSION", "@\n"],
])("each build has the version of the day: %j", async (conf, file, text) => {
  const { site } = await moved(`${conf}\nhtml_title = f"Kettle {release}"`, {
    [file]: text.replace("@", "1.5"),
    "index.rst": "Home\n====\n\nThis is |release|.",
  });
  for (const version of ["1.5", "2.0"]) {
    site.write({ [file]: text.replace("@", version) });
    expect((await site.shedu("build")).stderr).toBe("");
    expect(site.page("index")).toMatch(new RegExp(`Kettle ${version}.*This is ${version}\\.`, "s"));
  }
});

test("a version that comes from tags is the last tag, or a development version after it", async () => {
  const site = project({
    "../pyproject.toml": '[project]\nname = "a"\ndynamic = ["version"]\n[tool.hatch.version]\nsource = "vcs"',
    "conf.py": "import a\nproject = release = a.__version__",
    "../a/__init__.py": "from ._version import __version__",
    "index.rst": "Home",
  });
  const git = (words: string) =>
    execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@example.org", ...words.split(" ")], {
      cwd: site.root,
    });
  for (const words of ["init -q", "commit --allow-empty -m a", "tag v1.9"]) git(words);
  await site.shedu("init");
  await site.shedu("build");
  expect(site.page("index")).toContain(">1.9<");
  git("commit --allow-empty -m b");
  await site.shedu("build");
  expect(site.page("index")).toContain(">1.10.dev1+g");
});

test("--run fills in what is computed, and leaves the version live", async () => {
  const conf = `import sys; sys.path.insert(0, "..")
from kettle import __version__ as release
project = "kettle".title()
extlinks = {name: (f"https://example.org/{name}/%s", "%s") for name in ["bug"]}`;
  const files = { "../kettle.py": '__version__ = "3"' };
  expect((await moved(conf, files)).stdout).toMatch(/extlinks, whose value is computed\n.*add --run/);
  const { config, listed } = await moved(conf, files, "--run");
  expect(config).toMatch(/projectVersion\(new URL\("..\/kettle.py".*title: "Kettle".*example.org\/bug\/%s/);
  expect(listed).toEqual([]);
  await expect(moved("\nimport no_such_module", {}, "--run")).rejects.toThrow(/line 2: ModuleNotFoundError/);
});

test("--run says which version it has fixed, and nothing of a branch that was not taken", async () => {
  const conf = `import os
def series(): return "3.x"
version = series()
if os.environ.get("NO_SUCH_HOST"): html_context = {"hosted": True}`;
  const { listed } = await moved(
    conf,
    { "../pyproject.toml": '[project]\nname = "kettle"\nversion = "3.1"' },
    "--run",
  );
  expect(listed).toEqual(["conf.py:3: version is computed, and keeps the value of today"]);
});

test("Sphinx's old output is named, with the command that clears it", async () => {
  const { site, stdout } = await moved("", { "_build/html/.buildinfo": "", "_build/html/index.html": "Old" });
  expect(stdout).toContain("rm -r _build/html");
  expect((await site.shedu("build")).stderr).toMatch(/foreign-file.*rm -r \S*_build\/html/s);
});

test("a setup() that does more than add files is left for shedu/sphinx to run", async () => {
  const { site, listed } = await moved('def setup(app):\n    app.connect("source-read", mend)', {});
  expect([listed, site.read("shedu.config.ts")]).toEqual([
    [],
    expect.stringContaining("plugins: [sphinx()]"),
  ]);
});
