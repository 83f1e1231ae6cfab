import { expect, test } from "vitest";
import { type Files, project } from "../../../test/support/project.js";

const configOf = (doctest: object, more = "") =>
  `import { autodoc } from "shedu/autodoc"; export default { doctest: ${JSON.stringify(doctest)}, ${more} };`;

async function tested(files: Files, doctest: object = {}, ...flags: string[]) {
  const site = project({ "shedu.config.js": configOf(doctest), ...files });
  const run = async () => {
    const result = await site.shedu("build", "-b", "doctest", ...flags);
    return { ...result, total: site.read("_build/doctest/output.txt").trim().split("\n").at(-1) };
  };
  return { site, run, ...(await run()) };
}

test("a failure gives its place, what was expected and what came, and exits with 1", async () => {
  const { code, stderr, total } = await tested({
    "index.rst": "Sums\n====\n\n>>> a = 1\n>>> a + 1\n3\n>>> b\n",
  });
  expect(stderr).toMatch(/^index.rst:5:1: error: .*\[doctest-failed\]\s+a \+ 1\s+Expected:\s+3\s+Got:\s+2\n/);
  expect(stderr).toMatch(/index.rst:7:1: error: This example raised NameError.*name 'b' is not defined/s);
  expect(stderr).not.toContain("doctest.py");
  expect([code, total]).toEqual([1, "In all: 1 passed, 2 failed"]);
});

const PAGE = `
.. testsetup:: *

   log = [start]

.. doctest:: one, two
   :options: +NORMALIZE_WHITESPACE

   >>> log.append(2); log
   [1,    2]
   >>> list(range(50))
   [0, 1, ...]
   >>> print("a\\n\\nb")  # doctest: -NORMALIZE_WHITESPACE
   a
   <BLANKLINE>
   b

.. testcode:: one
   :hide:

   for item in log:
       print(item)

.. testoutput:: one
   :skipif: start == 1

   never

.. testoutput:: one
   :pyversion: >= 3.6, != 2.*

   1
   2

.. testcode:: two

   raise KeyError("a")

.. testoutput:: two

   Traceback (most recent call last):
     ...
   KeyError: 'a'

.. doctest::
   :pyversion: < 3

   >>> never

.. code-block:: pycon

   >>> never

.. testcleanup:: two

   log.append(3)
`;

test("groups, flags, conditions, set-up and clean-up work as in Sphinx, and hidden code is not shown", async () => {
  const cleanup = "assert 'log' not in globals() or log in ([1, 2], [1, 2, 3])";
  const { site, ...result } = await tested({ "index.rst": PAGE }, { setup: "start = 1", cleanup });
  expect(result).toMatchObject({ code: 0, stderr: "", total: "In all: 8 passed, 0 failed" });
  await site.shedu("build", "-b", "text");
  expect(site.read("_build/text/index.txt")).not.toMatch(/start|item|BLANKLINE|doctest:/);
});

test("Markdown's fences and directives are run, and MyST's", async () => {
  const { stderr } = await tested({
    "index.md": "```pycon\n>>> 1\n2\n```\n\n:::testcode\nprint(1)\n:::\n\n```text\n>>> never\n```",
    "a.md": "---\ndialect: myst\n---\n```{doctest}\n>>> 1\n2\n```",
  });
  expect(stderr.match(/^\S+ error/gm)).toEqual([
    "a.md:5:1: error",
    "index.md:2:1: error",
    "index.md:7:1: error",
  ]);
});

test("docstrings are run with the project on the path, and again only when what they read has changed", async () => {
  const module = `def double(x):\n    """Doubles.\n\n    >>> from kettle import double, FACTOR\n    >>> double(2)\n    4\n    """\n    return x * FACTOR\nfrom settings import FACTOR`;
  const { site, run, code } = await tested({
    "shedu.config.js": configOf(
      { setup: "import os; os.system('echo >> ../runs')" },
      'plugins: [autodoc({ paths: ["../lib"] })]',
    ),
    "index.rst": ".. autofunction:: kettle.double",
    "../lib/kettle.py": module,
    "../lib/settings.py": "FACTOR = 2",
  });
  site.write({ "index.rst": "Words.\n\n.. autofunction:: kettle.double" });
  expect([code, (await run()).code, site.read("../runs")]).toEqual([0, 0, "\n"]);
  site.write({ "../lib/settings.py": "FACTOR = 3" });
  expect((await run()).stderr).toMatch(/^..\/lib\/kettle.py:5:5: error: .*Got:\s+6/s);
});

test.each([
  ["while True: pass", "took more than 2 seconds"],
  ["while True: print('a')", "printed more than 100 characters"],
  ["import os; os._exit(3)", "Python ended with the status 3"],
])("%s is stopped at its line", async (code, cause) => {
  const { stderr } = await tested(
    { "index.rst": `>>> 1\n1\n>>> ${code}\n` },
    { timeout: 2, outputLimit: 100 },
  );
  expect(stderr).toMatch(new RegExp(`^index.rst:3:1: error: .*${cause}`));
});

test("what cannot be run as it was meant gets a warning", async () => {
  const { stderr, code } = await tested({
    "index.rst":
      ".. testoutput::\n\n   a\n\n.. doctest::\n   :options: +FAST\n\n   >>> 1\n   1\n\n>>> 1\n1\n>>>2\n",
  });
  expect(stderr).toMatch(
    /:3:4: warning: This output is not.*:8:4: warning: "\+FAST".*:13:1: warning: .*lacks blank/s,
  );
  expect(code).toBe(0);
});

test("--no-exec runs nothing, and says so", async () => {
  const { stderr, code } = await tested({ "index.rst": ">>> 1\n2" }, {}, "--no-exec");
  expect([code, stderr]).toEqual([
    0,
    expect.stringContaining("The tests of 1 page were not run, since --no-exec"),
  ]);
});

test("init carries the settings over", async () => {
  const site = project({
    "conf.py": `import doctest
extensions = ["sphinx.ext.doctest"]
doctest_path = ["lib"]
doctest_global_setup = "from shelf import cup"
doctest_default_flags = doctest.NORMALIZE_WHITESPACE | doctest.ELLIPSIS
doctest_test_doctest_blocks = ""`,
    "lib/shelf.py": "cup = [1, 2, 3]",
    "index.rst": ">>> never\n\n.. doctest::\n\n   >>> cup\n   [1,   2, ...]",
  });
  expect((await site.shedu("init")).stdout).not.toContain("Not carried over");
  expect(await site.shedu("build", "-b", "doctest")).toMatchObject({ code: 0, stderr: "" });
  expect(site.read("_build/doctest/output.txt")).toContain("1 passed");
});

test("an example that prints its own file name gets the one that Sphinx gives it", async () => {
  const { total } = await tested({
    "index.rst": ".. doctest:: tea\n\n   >>> (lambda: 0).__code__.co_filename\n   '<doctest tea[0]>'\n",
  });
  expect(total).toBe("In all: 1 passed, 0 failed");
});
