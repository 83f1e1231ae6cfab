import { type Block, type Inline, n } from "@shedu/doctree";
import { type Directive, directive, option, type Page } from "@shedu/engine";

const aside = (kind: string, description: string): Directive =>
  directive({
    description,
    argument: "markup",
    options: { subtitle: option.string("A line under its title.") },
    body: "markup",
    needsBody: true,
    async read({ argument, options: { subtitle }, body }, page) {
      return n.admonition(
        { kind, title: argument },
        subtitle ? [n.rubric(await page.parseInline(subtitle)), ...body] : body,
      );
    },
  });

/** A last paragraph that starts with a dash says whose words they are. */
const quotation = (name: string): Directive =>
  directive({
    description: "A quotation that is set off from the text.",
    body: "markup",
    needsBody: true,
    read({ body }) {
      const last = body.at(-1);
      const [opening] = last?.type === "paragraph" ? last.children : [];
      if (last && opening?.type === "text" && /^(---?|—)\s/.test(opening.value)) {
        opening.value = opening.value.replace(/^\S+/, "—");
        last.classes = ["attribution"];
      }
      return { ...n.blockquote(body), classes: [name] };
    },
  });

/** Inline markup with its line breaks and spaces kept. */
async function keptLines(
  body: Parameters<Page["parseInline"]>[0],
  className: string,
  page: Page,
): Promise<Block> {
  const broken = (await page.parseInline(body)).flatMap((node): Inline[] =>
    node.type === "text"
      ? node.value
          .split("\n")
          .flatMap((line, index): Inline[] => [
            ...(index > 0 ? [{ type: "break" } as const] : []),
            { ...node, value: line },
          ])
      : [node],
  );
  return { ...n.paragraph(broken), classes: [className] };
}

const credit = (phrase: string): Directive =>
  directive({
    description: `Records the ${phrase} in the source. As in Sphinx, it is not shown.`,
    argument: option.string("Who it is."),
  });

export const layoutDirectives: Record<string, Directive> = {
  topic: aside("topic", "A titled box that stands apart from the sections."),
  sidebar: aside("sidebar", "A titled box beside the text."),
  epigraph: quotation("epigraph"),
  highlights: quotation("highlights"),
  "pull-quote": quotation("pull-quote"),
  compound: directive({
    description: "Blocks that make one paragraph of thought.",
    body: "markup",
    needsBody: true,
    read: ({ body }) => n.container({ classes: ["compound"] }, body),
  }),
  acks: directive({
    description: "A list of people to thank.",
    body: "markup",
    needsBody: true,
    read: ({ body }) => n.container({ classes: ["acks"] }, body),
  }),
  centered: directive({
    description: "A bold, centered line.",
    argument: "markup",
    read: ({ argument }) => ({ ...n.paragraph(n.strong(argument)), classes: ["centered"] }),
  }),
  hlist: directive({
    description: "A list of short items, in columns.",
    options: { columns: option.integer("How many columns.", { min: 1 }).default(2) },
    body: "markup",
    needsBody: true,
    read: ({ options: { columns }, body }) =>
      n.container({ classes: ["hlist", `columns-${Math.min(columns, 6)}`] }, body),
  }),
  "parsed-literal": directive({
    description: "A block like code, with inline markup.",
    body: "raw",
    needsBody: true,
    read: ({ body }, page) => keptLines(body, "literal-block", page),
  }),
  "line-block": directive({
    description: "Lines whose breaks are kept.",
    body: "raw",
    needsBody: true,
    read: ({ body }, page) => keptLines(body, "line-block", page),
  }),
  "field-list": directive({
    description: "Makes a definition list one of fields, as `:name: value` does in reStructuredText.",
    body: "markup",
    needsBody: true,
    read: ({ body }) =>
      body.map((block) => (block.type === "definitionList" ? { ...block, kind: "fields" } : block)),
  }),
  "eval-rst": directive({
    description: "Reads its body as reStructuredText.",
    body: "raw",
    read: ({ body }, page) => page.parse(body, { syntax: "rst" }),
  }),
  sectionauthor: credit("section's author"),
  moduleauthor: credit("module's author"),
  codeauthor: credit("code's author"),
  tabularcolumns: directive({
    description: "Accepted for Sphinx's sake: it is only for LaTeX.",
    argument: option.string("The columns."),
  }),
};
