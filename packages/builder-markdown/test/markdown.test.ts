import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { svg } from "../../../test/support/trees.js";

const build = (files: Record<string, string>, config = {}) =>
  buildSite(files, { builder: "markdown", ...config });
const page = async (source: string) => (await build({ "index.md": source })).text("index.md");

test("references become links to .md files, with an anchor where GitHub would make none", async () => {
  const site = await build({
    "index.md": "See :ref[setup] and [more](guide/start.md#more).",
    "guide/start.md": "# Start {#setup}\n\n## More\n\n:doc[/index]",
  });
  expect(site.text("index.md")).toBe("See [Start](guide/start.md#setup) and [more](guide/start.md#more).\n");
  expect(site.text("guide/start.md")).toBe(
    '<a id="setup"></a>\n\n# Start\n\n## More\n\n[index](../index.md)\n',
  );
});

test("an anchor moves, for every page, if GitHub gives it to an earlier heading", async () => {
  const site = await build({
    "index.md": "[second](a.md#install)",
    "a.md": "## Install {#first}\n\n## Install",
  });
  expect(site.text("a.md")).toContain('<a id="install-2"></a>\n\n## Install\n');
  expect(site.text("index.md")).toBe("[second](a.md#install-2)\n");
});

test("images and downloads are copied", async () => {
  const site = await build({
    "a/index.md": "![Wave](wave.svg) :download[data]{to=data.csv}\n\n::image[wave.svg]{width=40px}",
    "a/wave.svg": svg(2, 1),
    "a/data.csv": "1,2",
  });
  const [download, image] = site.files;
  expect([site.text(download), site.text(image)]).toEqual(["1,2", svg(2, 1)]);
  expect(site.text("a/index.md")).toBe(
    `![Wave](../${image}) [data](../${download})\n\n<img src="../${image}" alt="" width="40">\n`,
  );
});

test.each([
  [":::tip\nRest.\n:::", "> [!TIP]\n> Rest.\n"],
  [":::danger[Hot]\nWait.\n:::", "> [!CAUTION]\n> **Hot**\n>\n> Wait.\n"],
  ["- :::tip\n  Rest.\n  :::", "- > **Tip**\n  >\n  > Rest.\n"],
  [":::collapse[A < B]\nYes.\n:::", "<details>\n<summary>A &#60; B</summary>\n\nYes.\n\n</details>\n"],
  ["tide\n: A wave.", "- **tide**\n\n  A wave.\n"],
  ["| a |\n| -: |\n| `x \\| y` |", "|        a |\n| -------: |\n| `x \\| y` |\n"],
  [":::raw[markdown]\n*as typed*\n:::\n\n:::raw[rst]\nnever\n:::", "*as typed*\n"],
])("%j is written as %j", async (source, expected) => {
  expect(await page(source)).toBe(expected);
});

test("a reference that starts a line before a colon does not become a definition", async () => {
  expect(await page("[^a]\\: b\n\n[^a]: Note.")).toMatch(/^\[\^1\]<!---->: b\n/);
});

test("a footnote that nothing refers to stays visible", async () => {
  expect(await page("Text.\n\n[^a]: Alone.")).toMatch(/\[1\]\n\n.*Alone\./);
});

describe("for language models", () => {
  const files = {
    "index.md":
      "---\ndescription: Predicts tides.\n---\n# Home\n\n:::toctree{caption=Guide hidden}\nguide/b\nguide/a\n:::",
    "guide/a.md": "# Ports\n\nPick one. Then go on.[^n]\n\n[^n]: Or two.",
    "guide/b.md": "# Waves\n\n## Sums\n\nSee [ports](a.md) and [sums](#sums).[^n]\n\n[^n]: Of sines.",
    "old.md": "---\nhidden: true\n---\n# Old",
    "404.md": "# Lost",
  };
  const config = { title: "Tidewater", url: "https://example.org/docs/" };

  test("llms.txt lists the pages in reading order, with a summary of each", async () => {
    expect((await build(files, config)).text("llms.txt")).toBe(`# Tidewater

> Predicts tides.

## Pages

- [Home](https://example.org/docs/index.md): Predicts tides.

## Guide

- [Waves](https://example.org/docs/guide/b.md)
- [Ports](https://example.org/docs/guide/a.md): Pick one.

## Optional

- [Old](https://example.org/docs/old.md)
`);
  });

  test("llms-full.txt holds them all, with links and footnotes that work from there", async () => {
    const text = (await build(files)).text("llms-full.txt");
    expect(text.match(/^Source: .*/gm)).toEqual(
      ["index", "guide/b", "guide/a", "old"].map((name) => `Source: ${name}.md`),
    );
    expect(text).toContain(
      "See [ports](guide/a.md) and [sums](guide/b.md#sums).[^guide/b-1]\n\n[^guide/b-1]: Of sines.",
    );
  });
});
