import { definePlugin, directive, n, option, role } from "shedu";
import { buildSite, type TestOptions } from "shedu/testing";
import { expect, test } from "vitest";
import { sketch } from "./read.js";

const FILES = {
  "../a.js": "one\n  // #region b\n  two\n  // #endregion b\nthree\n",
  "../part.md": "---\ntitle: Part\n---\nFirst\n\n## Tea\n\nSecond\n\n## Cake\n\nThird\n",
  "people.js": 'export const crew = [{ name: "Cook", title: "Galley" }];',
};

async function build(text: string, options: TestOptions = {}) {
  const site = await buildSite(
    { "index.md": text, ...FILES },
    { ...options, markdown: { dialect: "vitepress" } },
  );
  return { ...site, shape: sketch(site.tree()), blocks: site.tree().children };
}

test.each([
  [
    "<VPTeamPageTitle>\n<template #title>Crew</template>\n</VPTeamPageTitle>\n\n{#here}",
    'heading("Crew") target()',
  ],
  [
    "::: tip\n::: tabs key:a\n== *One*\nFirst\n== Two\n::: code-group\n```js\n1\n```\n:::\nAfter",
    'admonition(title("Tip") tabs(tab(title(emphasis("One")) paragraph("First")) tab(title("Two") tabs(tab(title("js") code("1")))))) paragraph("After")',
  ],
  ["::: tip Use `tea`\nHot\n:::", 'admonition(title("Use " inlineCode("tea")) paragraph("Hot"))'],
  [
    ":::: info\n:::details\nHot\n:::\n::::",
    'admonition(title("Info") collapse(title("Details") paragraph("Hot")))',
  ],
  ["> [!TIP] Mind\n> Hot", 'admonition(title("Mind") paragraph("Hot"))'],
  [
    "::: code-group\n```sh [a b]\n1\n```\n<<< ../a.js#b\n:::",
    'tabs(tab(title("a b") code("1")) tab(title("a.js") code("two")))',
  ],
  ["<!--@include: ../part.md#tea-->", 'paragraph("Second")'],
  ["<!-- @include: ../part.md{4,4} -->", 'paragraph("First")'],
  ["```\n<!--@include: ../a.js{,1}-->\n```", 'code("one")'],
  ["```ts twoslash\nlet a\n// ---cut---\na\n// ^?\n```", 'code("a")'],
  [
    '---\nbrew: 3\n---\n<script setup>\n\nconst a = "b"\n</script>\n\n{{ $frontmatter.brew }} {{ a }}',
    'paragraph("3" " " "b")',
  ],
  ["::: v-pre\n{{ a }}\n:::", 'container(paragraph("{{ a }}"))'],
  [
    "<ClientOnly>\n  <template #a>*One*</template>\n  <template #b>Two</template>\n</ClientOnly>",
    'paragraph(emphasis("One")) paragraph("Two")',
  ],
])("%j is read", async (text, expected) => {
  const { shape, messages } = await build(text);
  expect([shape, messages]).toEqual([expected, []]);
});

test("comments mark lines, however the file was saved", async () => {
  const text =
    "```js:line-numbers=5 {4} [a.js]\na // [!code --]\n// [!code ++:2]\nb\nc # x [!code focus]\n```\n";
  const { blocks } = await build(`\uFEFF${text.replaceAll("\n", "\r\n")}`);
  expect(blocks[0]).toMatchObject({
    title: "a.js",
    value: "a\nb\nc # x",
    firstLine: 5,
    removedLines: [1],
    addedLines: [2, 3],
    focusedLines: [3],
    emphasizedLines: [3],
  });
});

test("headings get VitePress's anchors, without their badges", async () => {
  const { blocks } = await build(
    '# Café\n## 1. a_b.c\n## Tea <Badge text="new" />\n## Tea\n## Own {#mine}\n',
  );
  expect(blocks.map(({ id }) => id)).toEqual(["cafe", "_1-a-b-c", "tea", "tea-1", "mine"]);
});

test("a home page has its hero and features, and a team its members", async () => {
  const { shape, messages } = await build(`---
layout: home
hero: { name: Kettle, tagline: Boils, actions: [{ text: Buy, link: "https://example.org" }] }
features: [{ title: Quick, details: A minute }]
---
<script setup>
import { crew } from "./people"
</script>

<VPTeamMembers :members="crew" />
`);
  expect(shape.match(/(?<=")\w[^"]*(?=")/g)).toEqual([
    "Kettle",
    "Boils",
    "Buy",
    "Quick",
    "A minute",
    "Cook",
    "Galley",
  ]);
  expect(messages).toEqual([]);
});

test("what needs Vue is reported at its line, and so is a snippet that cannot be read", async () => {
  const { shape, messages } = await build(
    '<Own :size="2">\n\n*Kept*\n\n</Own>\n\n{{ a + b }}\n\n<ul>\n<b>x</b>\n<li v-for="a in b">{{ a }}</li>\n</ul>\n\n<<< ../../../far.js\n',
  );
  expect(shape).toContain('paragraph(emphasis("Kept")) paragraph("{{ a + b }}")');
  expect(messages.map((message) => message.replace(/^[^:]+:(\d+):.*\[(.*)\]$/s, "$1 $2"))).toEqual([
    "1 unknown-component",
    "7 page-script",
    "11 page-script",
    expect.stringMatching(/^14 outside/),
  ]);
});

test("a directive or a role takes a component's place", async () => {
  const plugin = definePlugin({
    name: "own",
    directives: {
      "tea-pot": directive({
        description: "A pot.",
        options: { cups: option.integer("How many.") },
        body: "markup",
        read: ({ options, body }) => [n.paragraph(`${options.cups} cups`), ...body],
      }),
    },
    roles: { Hot: role({ description: "Hot.", read: ({ text }) => n.strong(text) }) },
  });
  const { shape, messages } = await build('<TeaPot :cups="2">\nVery <Hot>tea</Hot>\n</TeaPot>\n', {
    plugins: [plugin],
  });
  expect([shape, messages]).toEqual(['paragraph("2 cups") paragraph("Very " strong("tea"))', []]);
});
