import { type Node, walk } from "@shedu/doctree";
import fc from "fast-check";
import remarkDirective from "remark-directive";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { expect, onTestFinished, test, vi } from "vitest";
import { jumbles, pages } from "./documents.js";
import { readerWith, remark, satteri, sketch } from "./read.js";

test("the parsers give equal doctrees and diagnostics, positions included", async () => {
  const property = fc.asyncProperty(pages, fc.constantFrom("page", "inline"), async (text, kind) => {
    expect(await satteri(text, kind)).toEqual(await remark(text, kind));
  });
  await fc.assert(property, { seed: 1, numRuns: 250 });
});

test("any text gives a doctree with positions, and with nothing left of mdast's own or of the draft", async () => {
  const property = fc.asyncProperty(
    fc.oneof(jumbles, pages),
    fc.constantFrom(satteri, remark),
    async (text, read) => {
      const { tree } = await read(text);
      expect(JSON.stringify(tree)).not.toMatch(/\u2e00|"data"|"(?:definition|linkReference|imageReference)"/);
      walk(tree, ({ position }) => {
        const before = text.slice(0, position?.start.offset).split("\n");
        expect(position?.start).toMatchObject({
          line: before.length,
          column: (before.at(-1)?.length ?? 0) + 1,
        });
      });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 600 });
});

test("no word is lost, however the lines around it are broken", async () => {
  const property = fc.asyncProperty(
    jumbles,
    jumbles,
    fc.constantFrom(satteri, remark),
    async (before, after, read) => {
      const { tree } = await read(`${before}\nNeedle here\n${after}`);
      expect(JSON.stringify(tree, (key, value) => (key === "source" ? undefined : value))).toContain(
        "Needle here",
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 600 });
});

test.each([
  "::::note[A *b*]{#c .d .e f=g h='i j' k}\nText\n\n:::tip\n- L\n:::\n::::",
  '::leaf[A [b] c]{d="&copy;"}',
  "> A :sub[b **c**]{#d.e} f",
])("remark plugins see %j as remark-directive gives it", async (text) => {
  const essence = (tree: Node) =>
    JSON.parse(
      JSON.stringify(tree, (key, value) => (key === "data" || key === "position" ? undefined : value)),
    );
  let seen: unknown;
  const spy = () => (tree: Node) => {
    seen = essence(tree);
  };
  await readerWith({ remarkPlugins: [spy] })(text);
  expect(seen).toEqual(essence(unified().use(remarkParse).use(remarkDirective).parse(text)));
});

test("remark takes over where satteri cannot load", async () => {
  const load = vi.fn(() => {
    throw new Error("Cannot find native binding");
  });
  vi.resetModules();
  vi.doMock("satteri", load);
  onTestFinished(() => {
    vi.doUnmock("satteri");
    vi.resetModules();
  });
  const { tree } = await readerWith({})("*A*");
  expect(load).toHaveBeenCalled();
  expect(sketch(tree)).toBe('paragraph(emphasis("A"))');
});
