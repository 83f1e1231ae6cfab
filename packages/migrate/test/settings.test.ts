import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { moved } from "./support.js";

test("a password is not copied", async () => {
  const { config } = await moved('sqltable_connection_string = "postgresql://me:secret@db/x"');
  expect(config).toContain('"postgresql://me@db/x"');
});

test("a project with MyST gets the dialect and its settings, and is told of the others", async () => {
  const { config, listed } = await moved(`extensions = ["myst_parser"]
release = "2"
myst_enable_extensions = ["deflist", "new"]
myst_heading_anchors = 3
myst_url_schemes = {"app": None}
myst_gfm_only = True`);
  expect(config).toContain(
    'dialect: "myst", myst: { enableExtensions: ["deflist"], headingAnchors: 3, urlSchemes: { app: null }, substitutions: { release: "2" } }',
  );
  expect(listed).toEqual([
    expect.stringContaining('"new"'),
    expect.stringMatching(/^conf.py:6: myst_gfm_only/),
  ]);
});

test("warnings that Sphinx was told to keep quiet about are silenced, and no others", async () => {
  const { site, listed } = await moved(
    `nitpicky = True
nitpick_ignore = [("py:class", "Known")]
nitpick_ignore_regex = [(r"py:.*", r"_\\w+|lib\\..*")]
suppress_warnings = ["toc.not_included", "ref.term", "odd"]`,
    {
      "index.rst":
        ":class:`Known` :func:`_own` :obj:`lib.a` :obj:`a_b` :term:`steam` :ref:`Known`\n\n.. toctree::",
      "lost.rst": "",
    },
  );
  expect(listed).toEqual(['conf.py:4: suppress_warnings: "odd" has no rule here']);
  const { stderr } = await site.shedu("build");
  expect(stderr.match(/warning: [^.]*/g)).toEqual([
    'warning: There is no Python object "a_b"',
    'warning: There is no label "Known"',
  ]);
});

test("pages have the suffixes that Sphinx read, and assets are copied but not read", async () => {
  const { site } = await moved(
    'source_suffix = {".txt": "restructuredtext"}\ntemplates_path = ["parts"]\nhtml_extra_path = ["extra", "robots.txt"]\nnumfig = True',
    {
      "index.txt": "Home\n====\n\n.. code-block::\n   :caption: Boil\n\n   boil()",
      "parts/class.txt": "{{ name }}",
      "extra/keys.txt": "a",
      "robots.txt": "b",
    },
  );
  expect((await site.shedu("build")).stderr).toBe("");
  expect(site.page("index")).toContain("Listing 1");
  const written = ["keys.txt", "robots.txt", "robots.html", "parts", "extra"];
  expect(written.filter((name) => existsSync(site.path(`_build/html/${name}`)))).toEqual([
    "keys.txt",
    "robots.txt",
  ]);
});

test("the common extensions work after init", async () => {
  const { site, listed } = await moved(
    `extensions = ["sphinx.ext." + "ifconfig", "sphinx.ext.autosectionlabel", "sphinx.ext.githubpages", "sphinx_issues",
  "sphinx_design", "sphinx_inline_tabs", "sphinxcontrib.programoutput"]
html_baseurl = "https://docs.example.org"
copyright = "2019-%Y, Us"
autosectionlabel_prefix_document = True
issues_github_path = "us/kettle"
programoutput_prompt_template = "> {command}: {output}"
mathjax3_config = {"tex": {"macros": {"RR": r"\\mathbb{R}"}}}
level = "beta"
def setup(app): app.add_config_value("level", "stable", "env")`,
    {
      "index.rst":
        "Home\n====\n\n:ref:`index:Home` :issue:`4` :math:`\\RR`\n\n.. ifconfig:: level == 'beta'\n\n   Early\n\n.. command-output:: echo hot",
    },
  );
  expect([...listed, (await site.shedu("build")).stderr]).toEqual([""]);
  expect(site.page("index")).toMatch(/us\/kettle\/issues\/4.*Early.*echo.*hot.*© 2019-\d{4}, Us/s);
  expect(site.read("_build/html/CNAME")).toContain("docs.example.org");
});

test("linkcheck's patterns keep their meaning", async () => {
  const { config } = await moved(
    'linkcheck_ignore = [r"(?i)http://(?P<a>x|y)\\Z"]\nlinkcheck_anchors_ignore = ["^L"]\nlinkcheck_retries = 3',
  );
  expect(config).toContain(
    String.raw`ignore: [/^(?:http:\/\/(?<a>x|y)$)/i], ignoreAnchors: [/^[^#]*#L/], retries: 2`,
  );
});

test.each([
  ["", undefined],
  ['sys.path.insert(0, os.path.abspath("../src"))', undefined],
  ['sys.path.append("nowhere")', undefined],
  ['sys.path.insert(0, str(Path(__file__).parents[1] / "lib"))', '["../lib", "../src", ".."]'],
  ['sys.path[:0] = ["_ext"]', '["_ext", "../src", ".."]'],
])("autodoc's paths after %j are %s", async (line, paths) => {
  const { config } = await moved(
    `import os, sys\nfrom pathlib import Path\n${line}\nextensions = ["sphinx.ext.autodoc"]`,
    { "../src/a/__init__.py": "", "../lib/b.py": "", "_ext/c.py": "", "../setup.py": "" },
  );
  expect(/paths: (\[.*?\])/.exec(config)?.[1]).toBe(paths);
});

test("linkcode links to the project's repository, or is listed", async () => {
  const conf = 'extensions = ["sphinx.ext.linkcode"]\ndef linkcode_resolve(domain, info): pass';
  const manifest = { "../pyproject.toml": '[project.urls]\nSource = "https://github.com/us/kettle"' };
  expect((await moved(conf, manifest)).config).toContain(
    "github.com/us/kettle/blob/HEAD/{path}#L{line}-L{endLine}",
  );
  expect((await moved(conf)).listed).toEqual([expect.stringContaining("sourceUrl")]);
});

test("captions keep their wording, and sphinx-design's custom directives their presets", async () => {
  const { site, config, listed } = await moved(
    `numfig = True
numfig_format = {"code-block": "Sample {number}:", "figure": "{name}"}
copyright = '<a href="https://example.org">Us</a>'
html_last_updated_fmt = ""
sd_custom_directives = {
  "syntax": {"inherit": "dropdown", "argument": "Grammar", "options": {"color": "primary", "open": None}},
  "odd": {"inherit": "nothing"},
}`,
    {
      "index.rst":
        "Home\n====\n\n.. code-block::\n   :caption: Boil\n\n   boil()\n\n.. syntax::\n\n   Inside",
    },
  );
  expect(listed.map((line) => line.split(":")[1])).toEqual(["2", "3", "7"]);
  expect(config).toMatch(/equations: "labelled".*footer: "© Us", lastUpdated: true/);
  expect((await site.shedu("build")).code).toBe(0);
  expect(site.page("index")).toMatch(/Sample 1: .*<details[^>]* open.*Grammar.*Inside/s);
});

test("a project's catalogs keep working, in the language that is asked for", async () => {
  const { site, config, listed } = await moved(
    'locale_dirs = ["po/"]\ngettext_compact = "all"\ngettext_uuid = True\ngettext_additional_targets = ["raw"]',
    { "po/pt_BR/LC_MESSAGES/all.po": 'msgid "Home"\nmsgstr "Início"' },
  );
  expect(config).toContain('gettext: { folders: ["po"], compact: "all" }');
  expect(listed).toEqual([
    expect.stringMatching(/^conf.py:1: the catalogs of pt_BR: .*--language/),
    expect.stringMatching(/^conf.py:4: gettext_additional_targets/),
  ]);
  await site.shedu("build", "--language", "pt-br");
  expect(site.page("index")).toMatch(/<html lang="pt-BR".*<title>Início/s);
});

test("diagrams, link previews and dates are carried over", async () => {
  const { config, listed } = await moved(`extensions = ["sphinxcontrib.mermaid", "sphinxext.opengraph"]
ogp_site_url = "https://example.org/"
ogp_image = "_static/card.png"
ogp_type = "book"
mermaid_version = "11"
html_last_updated_fmt = ""`);
  expect(config).toMatch(
    /url: "https:\/\/example.org\/".*openGraph: { image: "_static\/card.png" }, lastUpdated: true.*mermaid\(\)/,
  );
  expect(listed).toEqual([expect.stringContaining("ogp_type"), expect.stringContaining("mermaid_version")]);
});
