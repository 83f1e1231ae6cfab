import { autodoc } from "shedu/autodoc";
import { epkg } from "shedu/epkg";
import { expect, test } from "vitest";
import { built, script, wordsOf } from "./sites.js";

test("directives and roles work in every syntax, with the settings of conf.py", async (context) => {
  const site = await built(context, {
    "conf.py": 'greeting = "Ahoy"',
    "index.rst": ".. greet:: Ada\n   :times: 2\n\nSay :shout:`hi`.",
    "plain.md": "::greet[Ada]{times=2}\n\nSay :shout[hi].",
    "myst.md": "---\ndialect: myst\n---\n```{greet} Ada\n:times: 2\n```\n\nSay {shout}`hi`.",
  });
  expect(site.messages).toEqual([]);
  for (const page of ["index", "plain", "myst"])
    expect(wordsOf(site.main(page))).toContain("Ahoy Ada!! Say HI.");
});

test("what the author nests is read in the page's syntax, and what an extension writes as it is written", async (context) => {
  const writes =
    'from docutils.statemachine import StringList\nresult.append(nodes.container())\nself.state.nested_parse(StringList([".. note:: :epkg:`ts`"]), 0, result[0])';
  const site = await built(
    context,
    {
      "index.md": `::::box\n[a link](index.md) and :epkg[ts]\n\n::greet[Ada]\n\n:nope[x]\n::::\n\n:::script\n${writes}\n:::`,
    },
    {},
    { plugins: [epkg({ links: { ts: "https://ts.example/" } })] },
  );
  expect(site.messages).toEqual([expect.stringMatching(/^index\.md:6:1: .*Unknown role "nope"/)]);
  expect(wordsOf(site.main())).toMatch(/Tip ?a link and ts ?Hello Ada! ?:nope\[x\] ?Note ?ts/);
  expect(site.main().match(/href="https:\/\/ts\.example\/"/g)).toHaveLength(2);
});

test("a domain's objects are linked from other pages, indexed, and listed in the domain's own index", async (context) => {
  const site = await built(context, {
    "index.rst":
      "Home\n====\n\n:kitchen:ref:`Soup`, :kitchen:ref:`a stew <Stew>`, :kitchen:ref:`Pie`, :ref:`kitchen-pantry`\n\n.. toctree::\n\n   a\n   b",
    "a.rst":
      "A\n=\n\n.. kitchen:dish:: Soup\n   :needs: leek\n\n   Hot.\n\n   :step one: Boil *it*.\n\n   .. kitchen:dish:: Stock\n      :needs: bone",
    "b.md": "# B\n\n:::kitchen-dish[Stew]{needs=beef}\nstep one\n: Wait.\n:::",
  });
  expect(site.messages).toEqual([expect.stringMatching(/^index\.rst:4:.*There is no .*"Pie"/)]);
  expect(site.main()).toMatch(
    /href="a\.html#dish-Soup".*href="b\.html#dish-Stew".*a stew.*href="kitchen-pantry\.html/s,
  );
  expect(site.main("a")).toMatch(/id="dish-Soup".*Steps.*Boil <em>it<\/em>.*id="dish-Stock"/s);
  expect(wordsOf(site.main("b"))).toMatch(/Steps ?one – Wait\./);
  expect(site.main("genindex")).toContain('href="a.html#dish-Stock"');
  expect(wordsOf(site.main("kitchen-pantry"))).toMatch(/beef ?Stew ?bone ?Stock ?leek ?Soup/);
});

test("sections stand under the section at hand, and their labels are the site's", async (context) => {
  const site = await built(context, {
    "index.rst": `Home\n====\n\nTool\n----\n\n${script(
      'inner = nodes.section("", nodes.title(text="Flags"), ids=["flags"])',
      'result.append(nodes.section("", nodes.title(text="Run"), inner, ids=["run"], names=["run-it"]))',
      "self.state.document.note_explicit_target(result[0])",
    )}After\n-----\n\n:ref:\`run-it\``,
  });
  expect(site.messages).toEqual([]);
  expect(site.main().match(/<h\d id="\w+"/g)).toEqual([
    '<h1 id="home"',
    '<h2 id="tool"',
    '<h3 id="run"',
    '<h4 id="flags"',
    '<h2 id="after"',
  ]);
  expect(site.main()).toMatch(/href="#run"[^>]*>Run</);
});

test("the standard nodes show as they do when Shedu reads the same markup", async (context) => {
  const text = [
    "*a* **b** ``c`` :sub:`d` :sup:`e` `f <https://f.example/>`__ :math:`g`",
    "- one\n- two",
    "c. three\nd. four",
    "term\n   meaning",
    "Text.\n\n:field: value",
    "-a, --all=WHAT  Everything.",
    "| line\n| next",
    "Before.\n\n   Quoted.",
    ".. warning:: Mind.",
    ".. rubric:: Aside",
    "+---+---+\n| h | i |\n+===+===+\n| j     |\n+-------+",
    ".. math:: k^2",
  ].join("\n\n");
  const site = await built(context, {
    "index.rst": script(
      "from docutils.core import publish_doctree",
      `result += publish_doctree(${JSON.stringify(text)}, settings_overrides={"env": self.env}).children`,
    ),
    "same.rst": text,
  });
  expect(site.messages).toEqual([]);
  const tags = (page: string) =>
    site
      .main(page)
      .replace(/<h1.*<\/h1>/s, "")
      .replace(/ class="[^"]*"/g, "");
  expect(tags("index")).toBe(tags("same"));
});

const VIDEO = `
import os
from docutils import nodes
from docutils.parsers.rst import Directive

class video(nodes.General, nodes.Element): pass
class frame(nodes.General, nodes.Element): pass
class later(nodes.General, nodes.Element): pass

def visit_video(self, node):
    self.body.append('<video src="a.webm"></video>')
    raise nodes.SkipNode

class Video(Directive):
    def run(self):
        return [frame("", nodes.paragraph(text="Watch:"), video("", nodes.paragraph(text="A film.")))]

class Later(Directive):
    def run(self):
        return [later("", nodes.paragraph(text="Held."))]

def copy(app, error):
    with open(os.path.join(app.outdir, "_static", "video.css"), "w") as file:
        file.write("video { width: 100% }")

def setup(app):
    app.add_node(video, html=(visit_video, None))
    app.add_node(frame, html=(lambda self, node: self.body.append("<aside>"), lambda self, node: self.body.append("</aside>")))
    app.add_directive("video", Video)
    app.add_directive("later", Later)
    app.add_css_file("video.css")
    app.add_js_file(None, body="window.video = 1 < 2")
    app.connect("build-finished", copy)
    app.connect("doctree-resolved", lambda *_: None)
`;

test("an extension's own node is its HTML on the web, with its files, and its children elsewhere", async (context) => {
  const files = { "conf.py": VIDEO, "index.rst": "Home", "a/b.rst": ".. video::\n\n.. later::" };
  const site = await built(context, files);
  expect(site.main("a/b")).toMatch(
    /<aside>\s*<p>Watch:<\/p>.*<video src="a\.webm"><\/video>.*<\/aside>.*Held\./s,
  );
  expect(site.main("a/b")).not.toContain("A film.");
  expect(site.text("a/b.html")).toMatch(/href="\.\.\/_static\/video\.css".*window\.video = 1 < 2/s);
  expect(site.text("_static/video.css")).toBe("video { width: 100% }");
  expect(site.messages).toEqual([
    expect.stringMatching(/^a\/b\.rst:3:1: warning: An extension made a "later" node/),
    expect.stringMatching(
      /^conf\.py:34:1: warning: The hook "doctree-resolved" cannot run outside Sphinx, so the site lacks/,
    ),
  ]);
  expect((await built(context, files, {}, { builder: "text" })).text("a/b.txt")).toMatch(/Watch:\s+A film\./);
});

test("setup() in conf.py adds kinds of object, and changes sources and docstrings", async (context) => {
  const conf = `
def stamp(app, page, source):
    source[0] = source[0].replace("@WHO@", page)

def note(app, what, name, subject, options, lines):
    lines.append(f"A {what} called {name}.")

def setup(app):
    app.add_object_type("setting", "setting", "pair: %s; setting")
    app.add_crossref_type("topic-mark", "topic-ref")
    app.connect("source-read", stamp)
    app.connect("include-read", lambda app, file, page, source: stamp(app, file.name, source))
    app.connect("autodoc-process-docstring", note)
`;
  const site = await built(
    context,
    {
      "conf.py": conf,
      "tool.py": 'def run():\n    """Runs."""',
      "index.rst": "I am @WHO@: :setting:`DEBUG`, :topic-ref:`it <speed>`.\n\n.. autofunction:: tool.run",
      "part.txt": "I am @WHO@.",
      "a.rst": ".. include:: part.txt\n\n.. setting:: DEBUG\n\n   Loud.\n\n.. topic-mark:: speed\n\nFast.",
    },
    {},
    { plugins: [autodoc({ paths: ["."] })] },
  );
  expect(site.messages).toEqual([]);
  expect(site.main("a")).toContain("I am part.txt.");
  expect(site.main()).toMatch(
    /I am index:.*href="a\.html#setting-DEBUG".*href="a\.html#(std-)?topic-mark-speed".*Runs\..*A function called tool\.run\./s,
  );
});

test("Shedu's own directive comes first, unless the extension's is preferred", async (context) => {
  const files = {
    "conf.py":
      'from greeting import Greet\ndef setup(app): app.add_directive("rubric", Greet, override=True)',
    "index.rst": ".. rubric:: Ada",
  };
  const own = await built(context, files);
  expect([wordsOf(own.main()), own.messages]).toEqual([
    expect.not.stringContaining("Hello"),
    [expect.stringContaining('own "rubric" will be used')],
  ]);
  const theirs = await built(context, files, { prefer: ["rubric"] });
  expect([wordsOf(theirs.main()), theirs.messages]).toEqual([expect.stringContaining("Hello Ada!"), []]);
});

test("nodes that are put together oddly keep their text, or say what is left out", async (context) => {
  const site = await built(context, {
    "index.rst": script(
      'group = nodes.option_group("", nodes.option_string(text="--fast"))',
      'result.append(nodes.option_list("", nodes.option_list_item("", group, nodes.description())))',
      'result.append(nodes.table("", nodes.paragraph(text="Stray")))',
    ),
  });
  expect(site.main()).toContain("<code>--fast</code>");
  expect(site.messages).toEqual([expect.stringContaining("this is left out: Stray.")]);
});
