import { defineConfig, definePlugin, directive, n, objectKind } from "shedu";

/** Nodes that Markdown has no syntax for. */
const rareNodes = definePlugin({
  name: "rare-nodes",
  directives: {
    "rare-nodes": directive({
      read: () => [
        n.paragraph([
          "Press ",
          n.span({ kind: "keyboard" }, "Ctrl"),
          " to see H",
          n.span({ kind: "subscript" }, "2"),
          "O per m",
          n.span({ kind: "superscript" }, "3"),
          " in ",
          n.span({ kind: "abbreviation", title: "Coordinated Universal Time" }, "UTC"),
          ".",
        ]),
        n.definitionList({ kind: "fields" }, [
          ["Parameters", n.list({}, ["port: where to look", "day: when to look"])],
          ["Returns", "The height of the water, in metres."],
        ]),
        n.list({ ordered: true, style: "lower-roman", start: 3 }, ["Ebb", "Flood"]),
        {
          type: "grid",
          children: [
            { type: "gridRow", header: true, children: [cell("Port"), { ...cell("Range"), columnSpan: 2 }] },
            {
              type: "gridRow",
              children: [{ ...cell("Brest"), stub: true, rowSpan: 2 }, cell("Spring"), cell("5.9 m")],
            },
            { type: "gridRow", children: [cell("Neap"), cell("2.8 m")] },
          ],
        },
        n.admonition({ kind: "topic", title: "In short" }, "Add up the waves."),
        n.admonition({ kind: "sidebar", title: "Spring tides" }, "They follow the new and the full moon."),
        n.admonition({ kind: "todo" }, "Measure the estuary."),
        n.admonition({ kind: "recipe", title: "A kind of its own" }, "It gets the look of a note."),
      ],
    }),
  },
});

const cell = (text: string) => ({ type: "gridCell" as const, children: [n.paragraph(text)] });

export default defineConfig({
  title: "Tidewater",
  plugins: [rareNodes, objectKind({ name: "setting" })],
  html: {
    logo: "logo.svg",
    favicon: "logo.svg",
    editUrl: "https://example.org/tidewater/edit/main/docs",
    links: [
      { title: "Reference", page: "reference/elements" },
      { title: "Source", url: "https://example.org/tidewater" },
    ],
    footer: "Tidewater is an imaginary library.",
    macros: { "\\R": "\\mathbb{R}" },
  },
});
