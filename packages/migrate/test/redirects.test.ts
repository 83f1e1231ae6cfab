import { expect, test } from "vitest";
import { moved } from "./support.js";

const PAGES = { "guide/index.rst": ":orphan:\n\nGuide\n=====\n", "guide/v1.2.rst": ":orphan:\n\nNew\n===\n" };

test("rediraffe's table names source files", async () => {
  const { config, listed } = await moved(`extensions = ["sphinxext.rediraffe"]
rediraffe_redirects = {"old.rst": "guide/v1.2.rst", "a\\\\v0.9": "./index.md"}`);
  expect(config).toContain('redirects: { old: "guide/v1.2", "a/v0.9": "index" }');
  expect(listed).toEqual([]);
});

test("rediraffe's file may have comments and quotes, and a line with no target is listed", async () => {
  const { config, listed } = await moved(
    'extensions = ["sphinxext.rediraffe"]\nrediraffe_redirects = "moved.txt"',
    {
      "moved.txt":
        "\uFEFF# 2024\r\nold.rst  index.rst\r\n\r\n\"two words.rst\" 'guide/index.rst'\r\nalone.rst\r\n",
    },
  );
  expect(config).toContain('redirects: { old: "index", "two words": "guide/index" }');
  expect(listed).toEqual([expect.stringMatching(/moved\.txt:5.*"alone\.rst", which has no target/)]);
});

test("the targets of reredirects start at the former page, and the site then builds", async () => {
  const { site, config, listed } = await moved(
    `extensions = ["sphinx_reredirects"]
redirects = {
    "guide/old": "v1.2.html#new",
    "a/b": "../guide/",
    "folder/": "../guide/v1.2/",
    "a/c.html": "/index.html",
    "chat": "https://example.org/chat",
    "faq/*": "https://example.org/$source.html",
    "other": "../../other/index.html",
}`,
    PAGES,
  );
  expect(config).toContain(
    '{ "guide/old": "guide/v1.2#new", "a/b": "guide/index", folder: "guide/v1.2", "a/c.html": "index", chat: "https://example.org/chat" }',
  );
  expect(listed).toEqual([
    expect.stringMatching(/:8.*"faq\/\*" is a pattern/),
    expect.stringMatching(/:9.*"other" leads out of the site/),
  ]);
  expect(await site.shedu("build", "-W")).toMatchObject({ code: 0 });
  expect(site.page("guide/old")).toContain("v1.2.html#new");
});
