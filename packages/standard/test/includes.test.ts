import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { select, svg, textsOf, xrefsOf } from "../../../test/support/trees.js";

describe("include", () => {
  test("makes a file's sections and labels the page's own, and the file no orphan", async () => {
    const site = await buildSite({
      "index.md": "# Home\n::include[parts/a.md]{heading-offset=1}\n:::toctree{hidden}\nother\n:::",
      "parts/a.md": "# Part {#part}\nText.",
      "other.md": ":ref[part]",
    });
    expect(select(site.tree(), "heading").map(({ depth }) => depth)).toEqual([1, 2]);
    expect(xrefsOf(site.tree("other"))).toEqual(["Part → index#part"]);
    expect(site.messages).toEqual([]);
  });

  test("links and images work from the file that they are written in", async () => {
    const site = await buildSite({
      "index.md": "::include[../README.md]",
      "../README.md": "[guide](site/guide.md) [also](guide.md) ![](logo.svg)",
      "../logo.svg": svg(3, 2),
      "guide.md": "# Guide",
    });
    expect(xrefsOf(site.tree())).toEqual(["guide → guide", "also → guide"]);
    expect(select(site.tree(), "image")).toMatchObject([
      { file: "../logo.svg", size: { width: 3, height: 2 } },
    ]);
    expect(site.messages).toEqual([]);
  });

  test("a bad option on line 7 is reported at that file and line, with who included it", async () => {
    const site = await buildSite({
      "index.md": "# T\n\n::include[part.md]{start-after=START}",
      "part.md": "1\n2\nSTART\n\ntext\n\n::contents{depth=deep}",
    });
    expect(site.messages).toEqual([
      'part.md:7:12: warning: Bad option "depth" of "contents": expected an integer of at least 1, not "deep". [bad-option]\nindex.md:3:1: note: included from here',
    ]);
  });

  test("a file that includes itself gets a diagnostic that shows the cycle", async () => {
    const direct = await buildSite({ "index.md": "Text\n\n::include[index.md]" });
    expect(direct.messages).toEqual([
      "index.md:3:1: error: Includes form a cycle: index.md → index.md. [include-cycle]",
    ]);
    const indirect = await buildSite({
      "index.md": "::include[a.inc]",
      "a.inc": "::include[b.inc]",
      "b.inc": "::include[a.inc]{lines=1}",
    });
    expect(indirect.messages[0]).toContain("Includes form a cycle: a.inc → b.inc → a.inc.");
  });

  test("a missing file is an error, and the rest of the page builds", async () => {
    const site = await buildSite({ "index.md": "::include[gone.md]\n\nAfter." });
    expect(site.messages).toEqual([
      'index.md:1:1: error: Cannot read "gone.md": there is no such file. [missing-file]',
    ]);
    expect(site.main()).toMatch(/gone\.md.*After\./s);
    expect(site.exitCode).toBe(1);
  });
});

describe("literalinclude", () => {
  const program = "class A:\n    # begin\n    def f():\n        pass\n    # end\nprint(1)\n";
  const codeOf = async (options: string) => {
    const site = await buildSite({ "index.md": `::literalinclude[a.py]{${options}}`, "a.py": program });
    return { ...select(site.tree(), "code")[0], messages: site.messages };
  };

  test("takes line ranges and markers, and dedents", async () => {
    expect(await codeOf('lines="1,6-"')).toMatchObject({ lang: "py", value: "class A:\nprint(1)" });
    expect(await codeOf("start-after=begin end-before=end dedent lineno-match")).toMatchObject({
      value: "def f():\n    pass",
      firstLine: 3,
    });
    expect(await codeOf('start-at="def f" end-at=pass dedent=2 emphasize-lines=2')).toMatchObject({
      value: "  def f():\n      pass",
      emphasizedLines: [2],
    });
  });

  test("says which marker or line is not there", async () => {
    expect((await codeOf("start-after=nope")).messages).toEqual([
      expect.stringContaining('"a.py" has no line with "nope", for start-after.'),
    ]);
    expect((await codeOf("lines=5-9")).messages).toEqual([
      expect.stringContaining("There is no line 9: the text has 6."),
    ]);
  });

  test("with a caption it is a numbered listing", async () => {
    const site = await buildSite({
      "index.md": '::literalinclude[a.py]{caption="The *whole* file"}',
      "a.py": program,
    });
    expect(textsOf(site.tree(), "caption")).toEqual(["Listing 1: The whole file"]);
  });
});
