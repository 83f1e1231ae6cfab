import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { outlineOf, select, textsOf } from "../../../test/support/trees.js";

test.each([
  [":file[/usr/{name}/bin]", "<code>/usr/</code><em><code>name</code></em><code>/bin</code>"],
  [":kbd[Ctrl+C] :sub[2]", "<kbd>Ctrl+C</kbd> <sub>2</sub>"],
  [":menuselection[&File --> Q&&A]", '<span class="menuselection">File ‣ Q&amp;A</span>'],
  [":abbr[LIFO (last in, first out)]", '<abbr title="last in, first out">LIFO</abbr>'],
  [":pep[8#naming]", '<a href="https://peps.python.org/pep-0008/#naming"><strong>PEP 8#naming</strong></a>'],
  [
    ":rfc[the teapot <2324>]",
    '<a href="https://datatracker.ietf.org/doc/html/rfc2324.html"><strong>the teapot</strong></a>',
  ],
])("%s", async (text, html) => {
  expect((await buildSite({ "index.md": text })).main()).toContain(html);
});

test("highlight sets the language of the blocks after it, and doctest blocks hide their flags", async () => {
  const text =
    "```\na\n```\n::highlight[c]{linenothreshold=2}\n```\nb\nc\n```\n:::doctest\n>>> f()  # doctest: +SKIP\n:::\n:::testsetup\nhidden\n:::";
  expect(
    select((await buildSite({ "index.md": text })).tree(), "code").map(({ lang, value, firstLine }) => [
      lang,
      value,
      firstLine,
    ]),
  ).toEqual([
    [null, "a", undefined],
    ["c", "b\nc", 1],
    ["pycon", ">>> f()", undefined],
  ]);
});

test("autodoc's directives get one warning for the site, and keep what the author wrote", async () => {
  const site = await buildSite({
    "a.md": "::automodule[m]{members}\n:::autoclass[C]{inherited-members}\nA *note*.\n:::",
    "b.md": "::autofunction[f]",
  });
  expect(site.messages).toEqual([
    expect.stringMatching(/^a.md:1:1: warning: No plugin reads the source, so 3 directives on 2 pages/),
  ]);
  expect(outlineOf(site.tree("a"))).toEqual(["A note."]);
});

test("every interactive session hides its flags, unless it asks to keep them", async () => {
  const session = ">>> f()  # doctest: +SKIP";
  const site = await buildSite({
    "index.rst": [
      session,
      `::\n\n   ${session}`,
      `.. code-block:: pycon\n\n   ${session}\n   <BLANKLINE>\n   1`,
      ".. literalinclude:: a.py",
      ".. include:: b.md",
      `.. code-block:: text\n\n   ${session}`,
      `.. doctest::\n   :no-trim-doctest-flags:\n\n   ${session}`,
      ".. code-block:: python\n\n   f()  # doctest: +SKIP",
    ].join("\n\n"),
    "a.py": session,
    "b.md": `\`\`\`pycon\n${session}\n\`\`\``,
  });
  expect(select(site.tree(), "code").map(({ value }) => value)).toEqual([
    ...[">>> f()", ">>> f()", ">>> f()\n\n1", ">>> f()", ">>> f()"],
    ...[session, session, "f()  # doctest: +SKIP"],
  ]);
});

test("the names and options of current Sphinx are known", async () => {
  const site = await buildSite({
    "index.rst": [
      ...["added", "changed", "deprecated", "removed"].map((word) => `.. version-${word}:: 1`),
      ".. note::\n   :collapsible: closed\n\n   Folded.",
      ".. rubric:: R\n   :heading-level: 2",
    ].join("\n\n"),
  });
  expect(textsOf(site.tree(), "title")).toEqual([
    "Added in version 1",
    "Changed in version 1",
    "Deprecated since version 1",
    "Removed in version 1",
    "Note",
  ]);
  expect(select(site.tree(), "collapse")).toMatchObject([{ open: false }]);
  expect(site.messages).toEqual([]);
});
