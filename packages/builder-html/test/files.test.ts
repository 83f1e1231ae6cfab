import { pathToFileURL } from "node:url";
import { extendHtml } from "shedu";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { project } from "../../../test/support/project.js";

const RAW = {
  "index.md": "# Home",
  "a/page.md": [
    '<a href="paper.pdf#page=2">1</a> <object data="/top.svg"></object> <a href="/index.md">2</a>',
    '<iframe src="demo/play.html?x=1&amp;y=2"></iframe> <img src="/top.svg#half"> <a href="gone.zip">3</a>',
    '<video><track src="words.vtt"></video> <p style="background: url(/tile.png)">4</p>',
    '<script src="run.js">"<a href=unused.txt>"</script> <!-- <a href="unused.txt"> -->',
  ].join("\n"),
  "a/demo/play.html": '<link rel="stylesheet" href="look.css"><a href="play.html">Again</a>',
  "a/demo/look.css": "p { background: url('../dot.png') } /* url(../unused.txt) */",
  ...Object.fromEntries(
    "a/paper.pdf a/words.vtt a/run.js a/dot.png a/unused.txt top.svg tile.png"
      .split(" ")
      .map((name) => [name, name]),
  ),
};

test.for(["html", "singlehtml"])(
  "%s copies the files that raw HTML names, and those that they need",
  async (builder) => {
    const site = await buildSite(RAW, { builder });
    expect(site.messages).toEqual([]);
    expect(site.files.filter((path) => path in RAW)).toEqual(
      "a/demo/look.css a/demo/play.html a/dot.png a/paper.pdf a/run.js a/words.vtt tile.png top.svg".split(
        " ",
      ),
    );
    const [page, here, root] = builder === "html" ? ["a/page", "", "../"] : ["index", "a/", ""];
    expect(site.main(page)).toContain(
      `<a href="${here}paper.pdf#page=2">1</a> <object data="${root}top.svg">`,
    );
    expect(site.main(page)).toContain(`<iframe src="${here}demo/play.html?x=1&amp;y=2">`);
    expect(site.main(page)).toMatch(/<img src="(\.\.\/)?_images\/top-\w+\.svg#half">/);
  },
);

test("other builders find raw HTML's files from the root too", async () => {
  const site = await buildSite(RAW, { builder: "markdown" });
  expect(site.text("a/page.md")).toMatch(/_downloads\/\w+\/top\.svg.*_images\/top-\w+\.svg/s);
});

test("a style sheet of the config brings its images", async () => {
  const files = {
    "index.md": "",
    "css/a.css": '@import "b.css";',
    "css/b.css": "p { background: url(../c.png) }",
    "c.png": "",
  };
  const site = await buildSite(files, { html: { styles: ["css/a.css"] } });
  expect(site.files).toEqual(expect.arrayContaining(["css/b.css", "c.png"]));
});

test("a plugin's style sheet brings its images, fonts and sheets, and one that is missing is reported", async () => {
  const plugin = project({
    "css/look.css":
      '@import "more/fonts.css"; p { background: url(../wave.svg#a), url(gone.png), url(data:,) }',
    "css/more/fonts.css": "@import '../look.css'; @font-face { src: url( 'a b.woff2?v=1' ) }",
    "css/more/a b.woff2": "font",
    "wave.svg": "wave",
  });
  const styles = [pathToFileURL(plugin.path("css/look.css"))];
  const site = await buildSite(
    { "index.md": "" },
    { plugins: [{ name: "look", hooks: [extendHtml({ styles })] }] },
  );
  const follow = (text: string, pattern: RegExp) => site.text(`_shedu/${pattern.exec(text)?.[1]}`);
  const sheet = follow(site.text("index.html"), /_shedu\/(look-.*?\.css)/);
  expect(follow(sheet, /url\("(.*?)#a"\)/)).toBe("wave");
  expect(follow(follow(sheet, /@import "(.*?)"/), /url\( "(.*?)\?v=1"/)).toBe("font");
  expect(site.messages).toEqual([expect.stringContaining('look.css, names "gone.png"')]);
});
