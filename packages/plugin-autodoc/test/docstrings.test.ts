import { textOf } from "shedu";
import { expect, test } from "vitest";
import { dedent, described, whole } from "./described.js";

const withDocstring = (text: string, options = {}) =>
  described(
    ".. autofunction:: kit.pour",
    { "kit.py": `def pour(cups, hot=True):\n    """${dedent(text).replaceAll("\n", "\n    ")}\n    """` },
    options,
  );

const FIELDS = `
  Pours.

  :param cups: How many
      to fill.
  :type cups: int
  :param hot: Whether *hot*.
  :returns: What is left.
  :rtype: float
  :raises ValueError: If it is empty.`;

const GOOGLE = `
  Pours.

  Args:
      cups (int): How many
          to fill.
      hot: Whether *hot*.

  Returns:
      float: What is left.

  Raises:
      ValueError: If it is empty.`;

const NUMPY = `
  Pours.

  Parameters
  ----------
  cups : int
      How many
      to fill.
  hot
      Whether *hot*.

  Returns
  -------
  float
      What is left.

  Raises
  ------
  ValueError
      If it is empty.`;

test.for([
  ["fields", FIELDS, "rst"],
  ["Google's style", GOOGLE, "rst"],
  ["NumPy's style", NUMPY, "rst"],
  ["Google's style in Markdown", GOOGLE, "markdown"],
])("%s gives parameters, a result and exceptions", async ([, text, syntax]) => {
  const site = await withDocstring(text, { docstrings: { syntax } });
  expect(site.all("definitionTerm").map(textOf)).toEqual(["Parameters", "Returns", "Return type", "Raises"]);
  expect([site.paragraphs(), site.messages]).toEqual([
    [
      "Pours.",
      "cups (int) – How many\nto fill.",
      "hot – Whether hot.",
      "What is left.",
      "float",
      "ValueError – If it is empty.",
    ],
    [],
  ]);
});

test("other sections become boxes and headings, and a colon in a sentence is no type", async () => {
  const site = await withDocstring(`
    Pours.

    Note:
        Mind the steam.

    Yields:
        One of two things: tea or coffee.

    Example:
        >>> pour(1)

    See Also
    --------
    pour : Itself.`);
  expect(site.all("admonition").map(textOf)).toEqual(["NoteMind the steam.", "See alsopourItself."]);
  expect(site.all("rubric").map(textOf)).toEqual(["Example"]);
  expect(site.paragraphs()).toContain("One of two things: tea or coffee.");
  expect([site.links(), site.messages]).toEqual([["pour → kit.pour"], []]);
});

test("a message points at its line in the Python file, and a parameter that the signature lacks is one", async () => {
  const text = "Pours.\n\nArgs:\n    cups: See\n        :ref:`gone`.\n    hoot: A slip.";
  expect((await withDocstring(text)).messages.map((message) => message.split("\n")[0])).toEqual([
    expect.stringMatching(/^\.\.\/src\/kit\.py:6:13: warning: There is no label "gone"/),
    expect.stringMatching(
      /^\.\.\/src\/kit\.py:7:9: warning: "kit.pour" has no parameter "hoot". Did you mean "hot"\?/,
    ),
  ]);
  expect((await withDocstring(text, { docstrings: { checkParameters: false } })).messages).toHaveLength(1);
});

test("annotations can move to the description", async () => {
  const site = await described(
    ".. autofunction:: kit.pour",
    { "kit.py": `def pour(cups: int, hot: bool) -> float:\n    ":param cups: How many."` },
    { typehints: "description" },
  );
  expect([site.signatures(), site.paragraphs()]).toEqual([
    ["kit.pour(cups, hot)"],
    ["cups (int) – How many.", "hot (bool)", "float"],
  ]);
});

test("an attribute that is in a section and is a member too is described once", async () => {
  const site = await described(whole("kit", "undoc-members"), {
    "kit.py": `
      class Pot:
          """A pot.

          Attributes:
              size (int): Its size.
              lid: Its lid.
          """
          size = 1`,
  });
  expect([site.signatures(), site.messages]).toEqual([["class kit.Pot", "lid", "size: int = 1"], []]);
});

test("each docstring has its own notes and titles, and a first line may be the signature", async () => {
  const noted = (name: string) =>
    `def ${name}(*args):\n    """${name}(a, b) -> int\n\n    See [1]_.\n\n    .. [1] Of ${name}.\n    """\n`;
  const site = await described(`Title\n-----\n\n${whole("kit")}\n\nNext\n====`, {
    "kit.py": `"""\nUsage\n-----\n"""\n${noted("one")}${noted("two")}`,
  });
  expect(site.all("heading").map(({ depth }) => depth)).toEqual([1, 2, 2]);
  expect(site.all("footnoteReference").map(({ marker }) => marker)).toEqual(["1", "2"]);
  expect([site.signatures(), site.messages]).toEqual([["kit.one(a, b) → int", "kit.two(a, b) → int"], []]);
});
