import { textOf } from "shedu";
import { epkg } from "shedu/epkg";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { select } from "../../../test/support/trees.js";

const plugin = epkg({
  links: {
    "Map<K,V>": "https://a.example/my%20map",
    "node:fs": "https://a.example/fs",
    "two words": "https://a.example/two",
    pandas: [
      "https://p.example/",
      ["https://p.example/old", 1],
      ["https://p.example/a%20b/{0}", 1],
      ["https://p.example/{0}.{1}", 2],
    ],
    "*py": [
      "https://py.example/",
      ["https://py.example/{0}#{0}.{1}", 2],
      (text) => [text.toUpperCase(), "https://py.example/other"],
    ],
    made: (text) => [`<${text}>`, "https://m.example/"],
  },
  roles: {
    issue: { url: "https://t.example/my%20repo/%s", text: "#%s", pattern: /\d+/ },
    wiki: "https://w.example/%s?100%%",
  },
});

async function render(text: string) {
  const site = await buildSite({ "index.md": text }, { plugins: [plugin] });
  return { site, links: select(site.tree(), "link").map((link) => [textOf(link), link.url]) };
}

test.each([
  [":epkg[pandas]", "pandas", "https://p.example/"],
  [":epkg[two\nwords]", "two words", "https://a.example/two"],
  [":epkg[node:fs]", "node:fs", "https://a.example/fs"],
  [
    ":epkg[pandas:DataFrame.to_html]",
    "pandas.DataFrame.to_html",
    "https://p.example/a%20b/DataFrame.to_html",
  ],
  [":epkg[pandas:DataFrame:to_html]", "pandas.DataFrame.to_html", "https://p.example/DataFrame.to_html"],
  [":epkg[*py:os:getcwd]", "os.getcwd", "https://py.example/os#os.getcwd"],
  [":epkg[*py:os]", "*PY:OS", "https://py.example/other"],
  [":epkg[made]", "<made>", "https://m.example/"],
  [":epkg[*data* frames]{to=pandas}", "data frames", "https://p.example/"],
  [":issue[68]", "#68", "https://t.example/my%20repo/68"],
  [":issue[that bug <68>]", "that bug", "https://t.example/my%20repo/68"],
  [":wiki[$&]", "$&", "https://w.example/$&?100%"],
])("%s", async (text, caption, url) => {
  const { site, links } = await render(text);
  expect([links, site.messages]).toEqual([[[caption, url]], []]);
});

test("a caption with angle brackets and a URL with %20 reach the HTML intact", async () => {
  expect((await render(":epkg[Map<K,V>]")).site.main()).toMatch(
    /href="https:\/\/a\.example\/my%20map"[^>]*>Map&(lt|#x3C);K,V(>|&gt;)<\/a>/,
  );
});

test.each([
  [":epkg[panda]", 'There is no link named "panda". Did you mean "pandas"?'],
  [":epkg[constructor]", 'There is no link named "constructor". The links are'],
  [":epkg[pandas:a:b:c]", 'The link "pandas" takes 0 or 1 or 2 arguments, not 3.'],
  [":issue[68x]", '"68x" is not a valid issue'],
])("%s gets a warning and stays as typed", async (text, message) => {
  const { site } = await render(text);
  expect(site.messages).toEqual([expect.stringContaining(`index.md:1:1: warning: ${message}`)]);
  expect(textOf(site.tree())).toBe(text);
});

test("bad entries are refused with their name", () => {
  expect(() => epkg({ links: { a: 3 as never } })).toThrow(/links\.a: expected a URL/);
  expect(() => epkg({ links: { a: ["u", ["{1}", 1]] } })).toThrow(/links\.a/);
  expect(() => epkg({ roles: { a: "https://example.org/" } })).toThrow(/roles\.a: expected a URL with %s/);
});
