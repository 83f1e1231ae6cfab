import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { python, readWithDocutils } from "../packages/builder-rst/test/docutils.js";
import { preview } from "./support/preview.js";
import { need } from "./support/programs.js";
import { CLI, project, REPOSITORY, run } from "./support/project.js";
import { filesIn } from "./support/sites.js";

const SHOWCASE = join(REPOSITORY, "sites/numeric");
const LIBRARY = join(REPOSITORY, "packages/numeric");

describe("the showcase builds with no message", () => {
  const root = mkdtempSync(join(tmpdir(), "shedu-"));
  afterAll(() => rmSync(root, { recursive: true, force: true }));

  /** The builders share one cache, so the examples run once. */
  async function built(builder: string) {
    const output = join(root, builder);
    const parameters = [CLI, "build", "-W", "-b", builder, "-o", output, "--cache-dir", join(root, "cache")];
    expect(await run(process.execPath, parameters, { cwd: SHOWCASE })).toMatchObject({ code: 0, stderr: "" });
    return filesIn(output);
  }

  let html: Awaited<ReturnType<typeof built>>;
  beforeAll(async () => {
    html = await built("html");
  }, 300_000);

  test("as HTML, with computed numbers, plots, tables and API pages", () => {
    expect(html.text("epidemics.html")).toContain("and here it is 4.2.");
    expect(html.text("roc.html").match(/<img[^>]*example-figure/g)).toHaveLength(2);
    expect(html.text("rounding.html")).toContain("100000.00000133288");
    expect(html.text("gallery/index.html").match(/<img[^>]*_images/g)).toHaveLength(2);
    expect(html.text("epidemics.html")).toContain("Kermack and McKendrick (");
    expect(html.text("benchmark.html")).toMatch(/<td[^>]*>9 neighbors<\/td>/);
    expect(html.text("api/numeric/orthogonal.html")).toContain('id="numeric.gramSchmidt"');
  });

  test("as reStructuredText that docutils reads", async (context) => {
    const rst = await built("rst");
    const { pages, warnings } = readWithDocutils(need(context, python, "docutils"), rst.files, rst.text);
    expect(warnings).toEqual([]);
    expect(pages.get("epidemics")).toContain("and here it is 4.2.");
  });

  test("as a Word document with its plots", async () => {
    const name = (await built("docx")).files.find((file) => file.endsWith(".docx")) ?? "";
    const parts = Object.keys(unzipSync(readFileSync(join(root, "docx", name))));
    expect(parts.filter((part) => part.endsWith(".png")).length).toBeGreaterThan(20);
  });

  test("as a PDF and an EPUB, with no warning", async () => {
    expect((await built("pdf")).files).toContain("numerical-methods.pdf");
    expect((await built("epub")).files).toContain("numerical-methods.epub");
  });

  test("with no unknown word", async () => {
    expect((await built("spelling")).text("output.txt")).toBe("");
  });
});

test("in a preview, editing a function updates its API page and the examples that import it", async () => {
  // One page is enough, and spares running every example twice.
  const site = project();
  const [source, library] = [join(site.root, "sites/numeric"), join(site.root, "packages/numeric")];
  const filter = (path: string) =>
    !/^(node_modules|_build|gallery)$|\.(md|ipynb)$/.test(basename(path)) ||
    basename(path) === "normalization.md";
  for (const [from, to] of [
    [SHOWCASE, source],
    [LIBRARY, library],
  ]) {
    cpSync(from, to, { recursive: true, filter });
    symlinkSync(join(from, "node_modules"), join(to, "node_modules"), "junction");
  }
  cpSync(join(REPOSITORY, "tsconfig.json"), join(site.root, "tsconfig.json"));
  site.write({ "../package.json": "{}", "../sites/numeric/index.md": "# Home" });

  const { url } = await preview(site, [source, "--port", "0"]);
  const served = (page: string) =>
    expect.poll(async () => (await fetch(new URL(page, url))).text(), { timeout: 60_000 });
  await served("normalization.html").toContain("[ 25, -100, 50 ]");

  const file = "../packages/numeric/src/normalization.ts";
  const edited = site
    .read(file)
    .replace("share * peak", "share * peak * 2")
    .replace("is `peak`", "is twice `peak`");
  site.write({ [file]: edited });
  await served("normalization.html").toContain("[ 50, -200, 100 ]");
  await served("api/numeric/normalization.html").toContain("largest magnitude is twice");
}, 180_000);
