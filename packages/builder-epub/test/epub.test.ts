import { existsSync } from "node:fs";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { BOOK, BOOK_CONFIG, BOOK_WORDS } from "../../../test/support/book.js";
import { unpacked } from "../../../test/support/outputs.js";
import { findProgram, need } from "../../../test/support/programs.js";
import { project, run } from "../../../test/support/project.js";

const EPUBCHECK = "/usr/share/java/epubcheck.jar";
const built = (epub = {}) => buildSite(BOOK, { ...BOOK_CONFIG, builder: "epub", epub });

test("the book has every page's content, with navigation, a cover and MathML", async () => {
  const site = await built({ author: "A & B" });
  const parts = unpacked(site);
  const part = (name: string) => parts.find(([path]) => path.includes(name))?.[1];
  const all = parts.map(([, text]) => text).join("\n");
  expect(site.messages).toEqual([]);
  for (const words of [...BOOK_WORDS, "Screen."]) expect(all).toContain(words);
  expect(all).not.toContain("Paper.");
  expect(part("navigation")).toMatch(/Brewing<\/a><ol><li><a href="brewing-\w+\.xhtml#steeping">Steeping/);
  expect(part("/index-")).toMatch(/href="brewing-\w+\.xhtml#steep"/);
  expect(part("/brewing-")).toContain("<msubsup><mi>W</mi><mi>min</mi><mn>2</mn></msubsup>");
  expect(part("package.opf")).toMatch(/<dc:creator>A &amp; B<.*cover-image.*properties="mathml"/s);
  expect((await built({ author: "A & B" })).bytes("tea-book.epub")).toEqual(site.bytes("tea-book.epub"));
});

test("epubcheck finds no fault in it", async (context) => {
  const java = need(context, existsSync(EPUBCHECK) ? findProgram("java") : undefined, "epubcheck");
  const { source } = project({ "book.epub": (await built()).bytes("tea-book.epub") });
  // So short a run is not worth Java's optimizing compiler.
  const { stdout, stderr } = await run(
    java,
    ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", EPUBCHECK, "book.epub"],
    { cwd: source },
  );
  expect(stderr + stdout).toContain("No errors or warnings detected.");
});

test("a cover that is no image is an error", async () => {
  expect((await built({ cover: "api.rst" })).messages).toEqual([
    expect.stringContaining('The cover "api.rst" must be'),
  ]);
});
