import { type DefaultTreeAdapterTypes, parse } from "parse5";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { DIALECTS, NAMED_FILES } from "./dialect-pieces.js";
import { filesOf, SAMPLES } from "./samples.js";

/** Ends a comment and an attribute, and then opens an element. */
const HOSTILE = '-->"><evil evil="1">';
const escaped = HOSTILE.replace(/[<>"]/g, "\\$&");
const encoded = HOSTILE.replace(/[<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The names of all elements and attributes. */
function namesIn(node: DefaultTreeAdapterTypes.Node): string[] {
  const attributes = "attrs" in node ? node.attrs.map(({ name }) => name) : [];
  return [node.nodeName, ...attributes, ...("childNodes" in node ? node.childNodes.flatMap(namesIn) : [])];
}

function expectText(html: string, count: number) {
  expect(namesIn(parse(html))).not.toContain("evil");
  expect(html.split("evil evil").length).toBeGreaterThan(count);
}

const PAGES: Record<keyof typeof DIALECTS, string[]> = {
  myst: [
    `\`\`\`{admonition} ${escaped}\n:class: '${HOSTILE}'\n\nx\n\`\`\``,
    `{sub}\`${HOSTILE}\` {ref}\`${HOSTILE} <a>\` {{ ${HOSTILE} }}`,
    `(${HOSTILE})=\n:${escaped}: x`,
    `<img src="a.svg" alt="${encoded}" title="${encoded}">`,
  ],
  mkdocs: [
    `!!! note "${escaped}"\n    x`,
    `=== "${escaped}"\n    x`,
    `*[A]: ${HOSTILE}\n\nA \`#!py ${HOSTILE}\``,
    `\`\`\`py title='${HOSTILE}'\n--8<-- "evil.txt"\n\`\`\``,
    `<div markdown id="${encoded}" style="${encoded}">\nx\n</div>`,
    `--8<-- "${HOSTILE}"`,
    `/// details\n    type: '${HOSTILE}'\n\nx\n///`,
  ],
  mdbook: [
    `{{#title ${HOSTILE}}}`,
    "```\n{{#include evil.txt}}\n```",
    `<Listing caption="${encoded}">\n\nx\n\n</Listing>`,
    `{{#include ${HOSTILE}}}`,
  ],
  vitepress: [
    `::: tip ${escaped}\nx\n:::`,
    `::: code-group\n\`\`\`js [${HOSTILE}]\nx\n\`\`\`\n:::`,
    `<<< @/evil.txt`,
    `a {{ '${HOSTILE}' }} <Badge text="${encoded}" /> <a :title="'${encoded}'">x</a>`,
  ],
  mdx: [
    `export const a = '${HOSTILE}';`,
    "b {a} <a title={a} style={{ top: a }}>x</a> <Badge text={a} /> <Link to={a}>x</Link>",
    "<Tabs groupId={a}>\n<TabItem label={a} value={a}>\nx\n</TabItem>\n</Tabs>",
    "<Aside title={a} type={a}>\nx\n</Aside>",
    "<Code code={a} title={a} />",
  ],
};

test.each(Object.entries(DIALECTS))("an author's text in %s stays text", async (_, { markdown }) => {
  const pieces = PAGES[markdown.dialect];
  const site = await buildSite(
    { ...NAMED_FILES, "evil.txt": HOSTILE, "index.md": pieces.join("\n\n") },
    { markdown },
  );
  expectText(site.text("index.html"), pieces.length - 1);
});

test.each(Object.entries(SAMPLES))("the text in %s stays text", async (_, sample) => {
  const site = await buildSite(filesOf(sample, sample.textWith(HOSTILE)), sample.config);
  expectText(site.text("index.html"), 1);
});
