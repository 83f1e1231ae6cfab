import { existsSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { project } from "../../../test/support/project.js";
import { migrate } from "../src/migrate.js";
import { readSettings } from "../src/python-settings.js";

const CONF = String.raw`import os
open("ran", "w")
project = u'My ' "project"  # a comment with "quotes
version = release = "1.2"
copyright = f"{year}, Us"
master_doc = "contents"
extensions = ["sphinx.ext.todo", "sphinx.ext.coverage",
              "sphinx.ext.mathjax"]
extensions.append("sphinx_runpython.runpython")
if os.environ.get("CI"):
    extensions += ["sphinxcontrib.spelling"]
todo_include_todos = True
exclude_patterns = ("_build", "drafts/**",)
base = "https://example.org/"
extlinks = {"issue": (base + "issues/%s", "issue %s")}
epkg_dictionary = {"py": (base, (base + "{0}.html", 1), ("module.function", None))}
intersphinx_mapping = {"other": (base, "other.inv")}
rst_prolog = r"""
.. |a| replace:: \d "b"
"""
html_theme = "furo"
latex_elements = {}

def setup(app):
    project = "Not this"
`;

test("literal settings are read, and others are not guessed", () => {
  const values = Object.fromEntries([...readSettings(CONF)].map(([name, { value }]) => [name, value]));
  expect(values).toMatchObject({
    project: "My project",
    version: "1.2",
    release: "1.2",
    copyright: undefined,
    rst_prolog: '\n.. |a| replace:: \\d "b"\n',
  });
  expect(values.extensions).toEqual([
    "sphinx.ext.todo",
    "sphinx.ext.coverage",
    "sphinx.ext.mathjax",
    "sphinx_runpython.runpython",
  ]);
});

test("what cannot be carried over is listed with its line", () => {
  expect(migrate(CONF).leftOver).toEqual([
    "conf.py:5: copyright, whose value is computed",
    "conf.py:7: the extension sphinx.ext.coverage",
    "conf.py:11: a change to extensions that depends on code",
    "conf.py:14: base, which Shedu has no setting for",
    'conf.py:16: epkg_dictionary: "py" uses a Python function',
    "conf.py:21: html_theme, which Shedu has no setting for",
  ]);
});

test("shedu init writes a config that builds the project, and does not run conf.py", async () => {
  const site = project({
    "conf.py": CONF,
    "contents.rst": "Home\n====\n\n:issue:`68` :epkg:`py:os` |release|\n\n.. todo:: Soon\n",
    "drafts/a.rst": "Draft",
  });
  expect((await site.shedu("init")).stdout).toContain("Not carried over:\n  conf.py:5: copyright");
  expect(["ran", "index.md"].filter((name) => existsSync(site.path(name)))).toEqual([]);
  expect((await site.shedu("build")).stderr).toMatch(/^shedu: warning: The inventory of "other" .*\n$/);
  expect(site.page("contents")).toMatch(
    /My project.*issues\/68">issue 68.*os\.html">py\.os<\/a> 1\.2.*Soon/s,
  );
  expect(existsSync(site.path("_build/html/drafts"))).toBe(false);
});

test("a password is not copied", () => {
  expect(migrate('sqltable_connection_string = "postgresql://me:secret@db/x"').config).toContain(
    '"postgresql://me@db/x"',
  );
});

test("any text gives a config", () => {
  const piece = fc.constantFrom(
    "project",
    "extensions",
    "extlinks",
    " = ",
    "+=",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    ",",
    ":",
    "'",
    '"""',
    "\\",
    "\n",
    "  ",
    "1",
    ".append",
    "#",
    "f",
    "None",
  );
  const property = fc.property(fc.array(piece, { maxLength: 40 }), (pieces) =>
    migrate(pieces.join("")).config.includes("export default defineConfig"),
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("a project with MyST gets the dialect and its settings, and is told of the others", () => {
  const { config, leftOver } = migrate(
    'extensions = ["myst_parser"]\nrelease = "2"\nmyst_enable_extensions = ["deflist"]\nmyst_heading_anchors = 3\n' +
      'myst_url_schemes = {"app": None}\nmyst_gfm_only = True\n',
  );
  expect(config.replace(/\s/g, "")).toContain(
    'markdown:{dialect:"myst",myst:{enableExtensions:["deflist"],headingAnchors:3,urlSchemes:{app:null},substitutions:{release:"2"}}}',
  );
  expect(leftOver).toEqual([expect.stringMatching(/^conf.py:6: myst_gfm_only/)]);
});
