// Random doctrees, full of what a writer of markup gets wrong.
import fc from "fast-check";
import { type Block, definePlugin, type Inline, type Node, n, walk } from "shedu";
import { svg } from "./trees.js";

const WORDS = [
  ..."tide Tide tide.table install 1. a) (i) #. A. - + * ** _ __ name_ _name [1]_ |sub| | || ` `` \\ \\\\ :: : :field: :role:`x` .. ... >>> -- --- — ==== +--+ -v /V".split(
    " ",
  ),
  ..."< > <b> &amp; # ## ~~ $ ![x](y) [x] [^1] ( ) \" ' , . http://example.org/a a@example.org node:fs".split(
    " ",
  ),
  ...["東京", "한글", "é", "e\u0301", "हिन्दी", "😀", "\u00A0", "\u3000", "unbreakable".repeat(4)],
];
const IDS = [
  "tide",
  "Tide",
  "tide-1",
  "tide_table",
  "tide-table",
  "install",
  "安装",
  "1",
  "footnote_1",
  "section_1",
  "x.y",
];
const URLS = [
  "https://example.org/",
  "https://example.org/a_(b)_",
  "https://example.org/a b?c=`d`#e",
  "mailto:a@example.org",
  "/a@b.c",
];

const some = <Value>(value: fc.Arbitrary<Value>, maxLength: number, minLength = 1) =>
  fc.array(value, { minLength, maxLength });
const rarely = <Value>(value: fc.Arbitrary<Value>) =>
  fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, value);
const id = fc.constantFrom(...IDS);
const withId = <Value extends Node>(node: fc.Arbitrary<Value>) =>
  fc.tuple(node, rarely(id)).map(([value, id]) => (id ? { ...value, id } : value));

function arbitraries(words: string[]) {
  const text = some(fc.tuple(fc.constantFrom(...words), fc.constantFrom(" ", " ", "")), 5).map((parts) =>
    parts.flat().join(""),
  );
  const image = fc
    .tuple(fc.constantFrom("", "a *wave*"), rarely(fc.constantFrom("50%", "2rem")))
    .map(([alt, width]) => n.image({ url: "/wave.svg", alt, width }));

  const inlines = (depth: number, mayLink = true): fc.Arbitrary<Inline[]> => {
    const leaves: fc.Arbitrary<Inline>[] = [
      text.map(n.text),
      text.map((value) => n.text(` ${value}`)),
      text.map(n.inlineCode),
      fc.oneof(
        image,
        fc.constant<Inline>({ type: "break" }),
        fc.constantFrom("x^2", "\\alpha_{i}", "|a|").map(n.inlineMath),
        id.map((id) => n.target({ id })),
        ...(mayLink
          ? [
              fc
                .constantFrom("a", "b")
                .map((identifier): Inline => ({ type: "footnoteReference", identifier })),
            ]
          : []),
      ),
    ];
    if (depth === 0) return some(fc.oneof(...leaves), 2);
    const inner = inlines(depth - 1, mayLink);
    const label = inlines(depth - 1, false);
    const marked = fc.oneof(
      inner.map(n.emphasis),
      inner.map(n.strong),
      inner.map((children): Inline => ({ type: "delete", children })),
      fc
        .tuple(fc.constantFrom(undefined, "subscript", "superscript", "keyboard", "abbreviation"), inner)
        .map(([kind, content]) => n.span({ kind }, content)),
    );
    const link = fc.oneof(
      fc.tuple(fc.constantFrom(...URLS), label).map(([url, content]) => n.link({ url }, content)),
      fc
        .tuple(fc.nat(1), id, label)
        .map(([step, id, content]) => n.xref({ page: String(step), id }, content)),
    );
    return some(fc.oneof(...leaves, marked, marked, ...(mayLink ? [link] : [])), 4);
  };
  const line = inlines(1);
  const title = fc.oneof(
    fc
      .constantFrom("Tide", "Tide", "Install", "Tide table", "tide.table", "安装")
      .map((value) => [n.text(value)]),
    line,
  );
  const heading = fc
    .tuple(fc.constantFrom(1, 2, 3, 5), title)
    .map(([depth, content]) => n.heading({ depth }, content));
  const lines = some(fc.tuple(fc.constantFrom("", "", "  ", "\t"), fc.oneof(text, fc.constant(""))), 3).map(
    (parts) => parts.map((part) => part.join("")).join("\n"),
  );

  const blocks = (depth: number, maxLength = 2): fc.Arbitrary<Block[]> => {
    const leaves: fc.Arbitrary<Block>[] = [
      inlines(2).map(n.paragraph),
      text.map(n.paragraph),
      heading,
      fc.oneof(
        fc
          .tuple(fc.constantFrom(undefined, "python", "no-such-language"), rarely(fc.nat(9)), lines)
          .map(([lang, firstLine, value]) => n.code({ lang, firstLine }, value)),
        fc.constant(n.math("a = b\n\n+ c")),
        fc.constant<Block>({ type: "thematicBreak" }),
        id.map((id) => n.target({ id })),
        line.map(n.rubric),
        image.map(n.paragraph),
      ),
    ];
    if (depth === 0) return some(withId(fc.oneof(...leaves)), maxLength, 0);
    const body = blocks(depth - 1);
    const span = rarely(fc.integer({ min: 2, max: 3 }));
    const cell = withId(
      fc.record({
        type: fc.constant("gridCell"),
        columnSpan: span,
        rowSpan: span,
        stub: rarely(fc.constant(true)),
        children: body,
      }),
    );
    const row = withId(
      fc.record({ type: fc.constant("gridRow"), header: fc.boolean(), children: some(cell, 3) }),
    );
    const grid: fc.Arbitrary<Block> = fc.record({ type: fc.constant("grid"), children: some(row, 3) });
    const counting = fc.record({
      ordered: fc.boolean(),
      start: rarely(fc.constantFrom(0, 5, 9, 26)),
      style: rarely(fc.constantFrom("lower-alpha", "upper-roman")),
    });
    const entry = fc.oneof(
      line.map((children) => ({ type: "definitionTerm" as const, children })),
      body.map((children) => ({ type: "definitionDescription" as const, children })),
    );
    const containers: fc.Arbitrary<Block>[] = [
      body.map(n.blockquote),
      fc.tuple(counting, some(body, 3)).map(([properties, items]) => n.list(properties, items)),
      fc.record({
        type: fc.constant("definitionList"),
        kind: rarely(fc.constant("fields")),
        children: some(withId(entry), 4),
      }),
      grid,
      fc.oneof(
        fc
          .tuple(fc.constantFrom("note", "seealso", "other"), rarely(line), body)
          .map(([kind, title, content]) => n.admonition({ kind, title }, content)),
        fc.tuple(line, body).map(([title, content]) => n.collapse({ title }, content)),
        fc
          .tuple(line, body)
          .map(([title, content]): Block => ({ type: "tabs", children: [n.tab(title, content)] })),
        body.map((content) => n.container({ classes: ["1"] }, content)),
        fc
          .tuple(line, image, body)
          .map(([caption, content, legend]) =>
            n.figure({ kind: "figure", caption }, n.paragraph(content), legend),
          ),
        fc.tuple(line, grid).map(([caption, content]) => n.figure({ kind: "table", caption }, content)),
        fc.tuple(line, body).map(
          ([children, content]): Block => ({
            type: "objectDescription",
            kind: "setting",
            children: [{ type: "signature", children }, ...content],
          }),
        ),
      ),
    ];
    return some(withId(fc.oneof(...leaves, ...containers)), maxLength, 0);
  };
  return fc.record({ body: blocks(2, 8), notes: fc.tuple(blocks(1), blocks(0)) });
}

/** A site of random pages that link to each other's anchors, with a home page that links to all their sections. */
export function randomSite(seed: number, count: number, { without = /$^/ } = {}) {
  const nameOf = (index: number) => `${index % 2 ? "odd/" : ""}page${index}`;
  const samples = fc.sample(arbitraries(WORDS.filter((word) => !without.test(word))), {
    seed,
    numRuns: count,
    unbiased: true,
  });
  const pages = samples.map(({ body, notes }, index) => {
    const definitions = notes.map(
      (children, index): Block => ({ type: "footnoteDefinition", identifier: "ab"[index] ?? "", children }),
    );
    const opening = n.paragraph([
      "Notes",
      { type: "footnoteReference", identifier: "a" },
      " ",
      { type: "footnoteReference", identifier: "b" },
    ]);
    const children: Block[] = JSON.parse(JSON.stringify([...body, opening, ...definitions]));
    const taken = new Set<string>();
    walk(children, (node) => {
      if (node.id !== undefined && taken.has(node.id)) node.id = undefined;
      if (node.id !== undefined) taken.add(node.id);
      if (node.type === "xref") node.page = nameOf((index + Number(node.page)) % count);
    });
    return { name: nameOf(index), children };
  });
  return {
    files: { "index.md": "# Home\n\n:::toctree\n**\n:::", "wave.svg": svg(20, 10) },
    plugins: [definePlugin({ name: "random", generate: () => structuredClone(pages) })],
  };
}
