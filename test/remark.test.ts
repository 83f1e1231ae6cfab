import rehypeStringify from "rehype-stringify";
import remarkDirective from "remark-directive";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { definePlugin, directive, n } from "shedu";
import { epkg } from "shedu/epkg";
import remarkShedu, { type RemarkOptions } from "shedu/remark";
import { runcode } from "shedu/runcode";
import { sqltable } from "shedu/sqltable";
import { todo } from "shedu/todo";
import { type PluggableList, unified } from "unified";
import { expect, test } from "vitest";
import { type Files, project } from "./support/project.js";

/** A real pipeline, for a file in a folder that has these others. */
function pipeline(options: RemarkOptions = {}, files: Files = {}, before: PluggableList = []) {
  const site = project(files);
  const render = async (value: string) => {
    const processor = unified()
      .use([remarkParse, remarkGfm, remarkDirective, ...before])
      .use(remarkShedu, options)
      .use(remarkRehype)
      .use(rehypeStringify);
    const file = await processor.process({ value, cwd: site.source, path: "guide/page.md" });
    const messages = file.messages.map(
      ({ file, line, fatal, ruleId }) => `${file}:${line} ${fatal ? "error" : "warning"} ${ruleId}`,
    );
    return { html: String(file).replaceAll(">\n<", "><"), messages };
  };
  return { site, render };
}

test("a user's own directive runs among the standard ones, and the rest of the page is left alone", async () => {
  const hello = definePlugin({
    name: "hello",
    directives: {
      hello: directive({ argument: "markup", read: ({ argument }) => n.paragraph(["Hello, ", ...argument]) }),
    },
  });
  const { render } = pipeline({ plugins: [hello, epkg({ links: { node: "https://nodejs.org/" } })] });
  const text = `# At 10:30\n\n:::tip{.wide}\n::hello[*you*]\n\nSee :epkg[node], node:fs, [this][a] and ![it](no.png).\n:::\n\n[a]: ../elsewhere`;
  expect(await render(text)).toMatchInlineSnapshot(`
    {
      "html": "<h1>At 10:30</h1><div class="admonition tip wide" role="note"><p class="title">Tip</p><p>Hello, <em>you</em></p><p>See <a href="https://nodejs.org/">node</a>, node:fs, <a href="../elsewhere">this</a> and <img src="no.png" alt="it">.</p></div>",
      "messages": [],
    }
  `);
});

test("an example runs from its page's folder, and again only when what it read has changed", async () => {
  const { site, render } = pipeline({ plugins: [runcode()] }, { "guide/size.ts": "export const size = 2;" });
  const example =
    ':::runcode\n```ts\nimport { size } from "./size.ts";\nconsole.log(size * 21, Math.random());\n```\n:::';
  const output = async (text: string) => /\d+ 0\.\d+/.exec((await render(text)).html)?.[0];
  const first = await output(example);
  expect(first).toMatch(/^42 /);
  expect(await output(`${example}\n\nMore prose.`)).toBe(first);
  site.write({ "guide/size.ts": "export const size = 3;" });
  expect(await output(example)).toMatch(/^63 /);
});

test("a raw body arrives as it was typed, even within a list", async () => {
  const { render } = pipeline({ plugins: [sqltable({ connection: "sqlite://" })] });
  expect(await render("- :::sqltable\n  SELECT 2*3*4 AS n,\n    '_a_' AS b\n  :::")).toMatchInlineSnapshot(`
    {
      "html": "<ul><li><table class="output"><thead><tr><th align="right">n</th><th>b</th></tr></thead><tbody><tr><td align="right">24</td><td>_a_</td></tr></tbody></table></li></ul>",
      "messages": [],
    }
  `);
});

test("labels and references work within the file", async () => {
  const { render } = pipeline();
  expect((await render("::label[tea]\n\n## Black tea\n\n:ref[tea]")).html).toContain(
    '<a href="#tea">Black tea</a>',
  );
});

test("faults, and what needs a whole site, are messages on the file", async () => {
  const { render } = pipeline({ plugins: [todo({ include: true })] });
  const { html, messages } = await render("::todolist\n\n:doc[other]\n\n::nope[kept]\n\n::include[gone.md]");
  expect(messages).toEqual([
    "guide/page.md:1 warning needs-site",
    "guide/page.md:3 warning needs-site",
    "guide/page.md:5 warning unknown-directive",
    "guide/page.md:7 error missing-file",
  ]);
  expect(html).toMatch(/:doc\[other\].*kept/s);
});

test("failOn throws for a host that shows no messages", async () => {
  const { render } = pipeline({ failOn: "error" });
  await expect(render("::nope")).resolves.toBeDefined();
  await expect(render("::include[gone.md]")).rejects.toThrow("gone.md");
});

test("a key that only a whole site or a builder could use is refused", () => {
  expect(() => remarkShedu({ html: {} } as RemarkOptions)).toThrow('shedu/remark: unknown key "html"');
  expect(() => remarkShedu({ failon: "error" } as RemarkOptions)).toThrow('Did you mean "failOn"?');
});

test("directives that are left, or that an earlier plugin has taken, stay the host's", async () => {
  const aside = () => (tree: { children: object[] }) =>
    void Object.assign(tree.children[0] ?? {}, { data: { hName: "aside" } });
  const { render } = pipeline({ leave: ["tip"] }, {}, [aside]);
  expect(await render(":::note\n:kbd[A]\n:::\n\n:::tip\nB\n:::")).toEqual({
    html: "<aside><p><kbd>A</kbd></p></aside><div><p>B</p></div>",
    messages: [],
  });
});
