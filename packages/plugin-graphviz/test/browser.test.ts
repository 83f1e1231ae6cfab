import { pathToFileURL } from "node:url";
import { build } from "shedu";
import { graphviz } from "shedu/graphviz";
import { expect, test } from "vitest";
import { useChromium } from "../../../test/support/browser.js";
import { project, snapshot } from "../../../test/support/project.js";

const open = useChromium();

async function siteWith(dot: string) {
  const site = project({ "index.md": `:::graphviz\n${dot}\n:::` });
  expect((await build({ source: site.source, config: { plugins: [graphviz()] } })).messages).toEqual([]);
  return site;
}

test("whatever an author writes in a graph stays text in a well-formed image", async (context) => {
  const site = await siteWith(String.raw`digraph {
    a [label="<script>x</script> &odd; & 東京", fontname="\"Segoe UI\", A&B"]
    "b --> c" [fontname="x\"><script>y</script><text y=\"", fontcolor="#ff000080"]
    d [label=<<b><u>bold</u></b>>]
  }`);
  const [image] = Object.keys(snapshot(site.output)).filter((path) => path.startsWith("_images"));
  const { page } = await open(context, pathToFileURL(`${site.output}/${image}`).href);
  expect(await page.locator("text").allTextContents()).toEqual([
    "<script>x</script> &odd; & 東京",
    "b --> c",
    "bold",
  ]);
  expect(await page.locator("script, parsererror").count()).toBe(0);
});

test.for([
  ["light", /^none$/],
  ["dark", /^invert/],
] as const)("a graph suits the %s theme", async ([colorScheme, filter], context) => {
  const site = await siteWith("digraph { a }");
  const { page } = await open(context, pathToFileURL(`${site.output}/index.html`).href, { colorScheme });
  expect(await page.locator("main img").evaluate((image) => getComputedStyle(image).filter)).toMatch(filter);
});
