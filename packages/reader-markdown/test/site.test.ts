import type { Root } from "@shedu/doctree";
import remarkGemoji from "remark-gemoji";
import { directive, n } from "shedu";
import { buildSite } from "shedu/testing";
import type { VFile } from "vfile";
import { describe, expect, test } from "vitest";

describe.each(["satteri", "remark"] as const)("a site read with %s", (parser) => {
  test("keeps prose with colons in the page, its contents and its search index", async () => {
    const prose = "Doors open 10:30. Run build:docs with std::vec.";
    const site = await buildSite(
      { "index.md": `# Home\n\n:::contents\n:::\n\n## Files (node:fs)\n\n${prose}` },
      { markdown: { parser } },
    );
    expect(site.messages).toEqual([]);
    expect(site.main()).toContain(prose);
    expect(site.main().match(/>Files \(node:fs\)</g)).toHaveLength(2);
    const search = site.files.filter((file) => file.includes("search")).map(site.text);
    expect(search.join()).toContain("Files (node:fs)");
  });

  test("hands a raw body to its directive as typed, from within a list in a quote", async () => {
    const echo = directive({
      body: "raw",
      read: ({ body }) => n.paragraph(`${body.place.line}: ${body.text}`),
    });
    const site = await buildSite(
      { "index.md": "# Home\n\n> - :::echo\n>   2*3*4 __x__\n>   :::" },
      { markdown: { parser }, plugins: [{ name: "echo", directives: { echo } }] },
    );
    expect(site.main()).toContain("4: 2*3*4 __x__");
  });

  test("runs remark plugins on an included file, and reports their messages there", async () => {
    const announce = () => (tree: Root, file: VFile) => {
      file.message(`Read ${file.basename}`, tree.children.at(-1), "test:announce");
    };
    const site = await buildSite(
      { "index.md": "# Home\n\n::include[../part.md]", "../part.md": "A\n\nB :smile:" },
      { markdown: { parser, remarkPlugins: [remarkGemoji, announce] } },
    );
    expect(site.main()).toContain("B 😄");
    expect(site.messages).toContainEqual(
      expect.stringMatching(/part\.md:3:1: warning: Read part\.md.*\[announce\]/s),
    );
  });
});
