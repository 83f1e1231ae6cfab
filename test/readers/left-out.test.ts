import type { Config } from "shedu";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { project } from "../support/project.js";

/** The messages about a page, each as `line: text`. */
async function messagesOf(text: string, config: Config) {
  const site = await buildSite(
    { "index.md": text, "guide/start.md": "# Start" },
    { ...config, builder: "doctree" },
  );
  return site.messages.map((message) => message.replace(/^index.md:(\d+):\d+: warning/, "$1"));
}

const LINKS = [
  "/",
  "/guide/start",
  "/guide/strat",
  "/guide/api.html",
  "/blog/post",
  "/docs/gone",
  "/fr/guide/",
  "/rss.xml",
];

test.each<[string, Config, string[]]>([
  ["any site", {}, ["/guide/strat"]],
  ["a site below the root of its host", { url: "https://example.org/docs/" }, []],
  [
    "VitePress",
    { markdown: { dialect: "vitepress" } },
    ["/guide/strat", "/guide/api.html", "/blog/post", "/docs/gone"],
  ],
  [
    "Docusaurus",
    { url: "https://example.org/docs/", markdown: { dialect: "mdx", mdx: { base: "/docs/" } } },
    ["/gone"],
  ],
])(
  "in %s, a link from the root is broken if it can only be meant for the site",
  async (_, config, broken) => {
    const messages = await messagesOf(LINKS.map((url) => `[a](${url})`).join("\n"), config);
    expect(messages.map((message) => /no page or file "(.*?)"/.exec(message)?.[1])).toEqual(broken);
  },
);

test("an attribute or icon that is left out gets one warning for the page", async () => {
  const mkdocs =
    "[a](#){ target=_blank }\n[b](#){ target=_top loading=lazy }\n:material-teapot: :material-teapot: :material-check:";
  expect(await messagesOf(mkdocs, { markdown: { dialect: "mkdocs" } })).toEqual([
    '1: The attribute "target" is left out. [left-out]',
    '3: The icon "teapot" is left out, since no Octicon is like it. [left-out]',
  ]);
  const mdx =
    '<Card title="A" icon="teapot" key="a">a</Card>\n\n<Tabs lazy>\n<TabItem label="A">a</TabItem>\n</Tabs>';
  expect(await messagesOf(mdx, { markdown: { dialect: "mdx" } })).toEqual([
    '1: The icon "teapot" is left out, since no Octicon is like it. [left-out]',
    '3: The attribute "lazy" of <Tabs> is left out. [left-out]',
  ]);
});

test("an icon keeps the attributes after it", async () => {
  const site = await buildSite(
    { "index.md": ':material-check:{ .big title="Yes" }' },
    { markdown: { dialect: "mkdocs" } },
  );
  expect(site.main()).toMatch(/<span(?=[^>]*class="big")(?=[^>]*title="Yes")[^>]*><svg/);
});

test.each([
  [
    "mkdocs",
    '{* ../a.py hl[2] *}\n\n```py\n{% include "b" %}\n{!> a.py !}\n```\n\n{% include-markdown "a.md" %}\n\n{*a*}',
    [1, 5, 8],
  ],
  ["mdbook", "{{#quiz a.toml}}\n\n\\{{#quiz a.toml}} {{ a }}", [1]],
] as const)("in %s, an include that is for a plugin gets a warning", async (dialect, text, lines) => {
  const messages = await messagesOf(text, { markdown: { dialect } });
  expect(messages).toEqual(
    lines.map((line) => expect.stringMatching(`^${line}: .*shown as typed.*unread-include`)),
  );
});

test("an import within a quotation ends at its blank line", async () => {
  const site = await buildSite(
    { "index.md": '> import A from "a";\n>\n> Kept' },
    { markdown: { dialect: "mdx" } },
  );
  expect(site.main()).toContain("Kept");
});

test("convert keeps the comments of MDX", async () => {
  const site = project({
    "index.md": "---\ndialect: mdx\n---\n\n{/* One\n\ntwo */}\n\n{/* c */} *A* {/* d */} b\n",
  });
  expect(await site.shedu("convert", ".", "-o", "../new")).toMatchObject({ code: 0, stderr: "" });
  expect(site.read("../new/index.md")).toBe("<!--\nOne\n\ntwo\n-->\n\n*A* <!-- d --> b<!-- c -->\n");
});
