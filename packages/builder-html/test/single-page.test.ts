import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";

const page = (title: string) =>
  `# ${title}\n## Part\nA[^1] [here](#part) <a id="raw" href="#raw">raw</a> [feed](rss.xml)\n\n[^1]: Note\n`;

test("singlehtml has every page in reading order, with unique ids and links that all land", async () => {
  const site = await buildSite(
    {
      "index.md": "# Home\n:::toctree{caption=Book}\nz/index\nmy a\n:::",
      "my a.md": page("Last"),
      "z/index.md": `${page("First")}\n:::toctree\nb\n:::`,
      "z/b.md": `${page("Middle")}\n$x$ [](/my%20a.md#raw)`,
    },
    { builder: "singlehtml" },
  );
  const html = site.text("index.html");
  expect(site.files.filter((file) => file.endsWith(".html"))).toEqual(["index.html"]);
  expect(Array.from(html.matchAll(/<h1[^>]*>(\w+)/g), ([, title]) => title)).toEqual([
    "Home",
    "First",
    "Middle",
    "Last",
  ]);
  expect(html).toMatch(/<nav class="site-sidebar".*Book.*First.*<ul>.*Middle.*<\/ul>.*Last.*<main>/s);

  const ids = Array.from(html.matchAll(/ id="([^"]+)"/g), ([, id]) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(
    Array.from(html.matchAll(/href="#([^"]+)"/g), ([, id]) => id).filter((id) => !ids.includes(id)),
  ).toEqual([]);
  expect(html).toContain('href="z/rss.xml"');
  expect(site.files).toEqual(
    expect.arrayContaining(Array.from(html.matchAll(/(?:href|src)="(_shedu[^"]+)"/g), ([, path]) => path)),
  );
  expect(site.messages).toEqual([]);
});
