import { type Block, type Inline, type NodeOf, n, type Snippet, walk } from "@shedu/doctree";
import { type Directive, directive, type OptionType, option, type Page } from "@shedu/engine";
import { iconOf } from "./icons.js";
import { linkOf } from "./links.js";
import { classesOf, classList, columns, margin, padding, textAlign } from "./options.js";

const cardOptions = {
  icon: option.string("Stands above the title: an Octicon's name, an emoji or an image."),
  link: option.string("Where a click anywhere on the card leads."),
  "link-type": option.choice(["url", "ref", "doc", "any"], "What `link` names.").default("url"),
  "link-alt": option.string("What a screen reader calls the link, if not by the card's title."),
  "img-top": option.uri("An image above the text."),
  "img-bottom": option.uri("An image below the text."),
  "img-background": option.uri("An image behind the text."),
  "img-alt": option.string("The alternative text of those."),
  width: option.choice(["auto", "25%", "50%", "75%", "100%"], "Its width."),
  "text-align": textAlign,
  shadow: option.choice(["none", "sm", "md", "lg"], "The size of its shadow."),
  "class-card": classesOf("the card"),
  "class-header": classesOf("its header"),
  "class-title": classesOf("its title"),
  "class-body": classesOf("its body"),
  "class-footer": classesOf("its footer"),
  "class-img-top": classesOf("the image above"),
  "class-img-bottom": classesOf("the image below"),
};

type ValueOf<Type> = Type extends OptionType<infer Value, infer Absent> ? Value | Absent : never;
type CardOptions = { [Name in keyof typeof cardOptions]: ValueOf<(typeof cardOptions)[Name]> };

/** A line of `^^^` ends the header, and one of `+++` starts the footer, unless it is within a fence. */
function partsOf({ text, place }: Snippet): Record<"header" | "body" | "footer", Snippet> {
  const lines = text.split("\n");
  let [header, footer, fence] = [-1, lines.length, ""];
  for (const [index, line] of lines.entries()) {
    const [, run = "", rest = ""] = /^(`{3,}|:{3,})(.*)/.exec(line) ?? [];
    if (fence) fence = run.startsWith(fence) && !rest.trim() ? "" : fence;
    else if (run) fence = run;
    else if (header < 0 && footer === lines.length && /^\^{3,}\s*$/.test(line)) header = index;
    else if (/^\+{3,}\s*$/.test(line)) footer = index;
  }
  const part = (start: number, end?: number): Snippet => ({
    text: lines.slice(start, end).join("\n"),
    place: { ...place, line: place.line + start },
  });
  return { header: part(0, Math.max(0, header)), body: part(header + 1, footer), footer: part(footer + 1) };
}

function hasLink(content: Inline[]): boolean {
  let found = false;
  walk(content, ({ type }) => {
    found ||= ["download", "footnoteReference", "link", "reference", "xref"].includes(type);
  });
  return found;
}

/** The title is the card's link where it can be, so that the link has a name, and makes sense in other formats. */
function linked(title: Inline[], options: CardOptions, page: Page): { title: Inline[]; after: Block[] } {
  const { link, "link-type": type, "link-alt": alternative } = options;
  if (!link) return { title, after: [] };
  const stretched = (content: Inline[], ...classes: string[]): Inline => ({
    ...linkOf(type, link, content, page),
    classes: ["sd-stretched-link", ...classes],
  });
  if (title.length > 0 && !alternative && !hasLink(title)) return { title: [stretched(title)], after: [] };
  const hidden = stretched(alternative ? [n.text(alternative)] : [], "sd-hide-link-text");
  return { title, after: [{ ...n.paragraph(hidden), classes: ["sd-card-link"] }] };
}

async function card(
  typed: Inline[],
  options: CardOptions,
  text: Snippet,
  page: Page,
): Promise<NodeOf<"container">> {
  const parts = partsOf(text);
  const { title, after } = linked(typed, options, page);
  const section = async (name: keyof typeof parts, opening: Block[] = []): Promise<Block[]> => {
    const blocks = [...opening, ...(parts[name].text.trim() ? await page.parse(parts[name]) : [])];
    const classes = classList(`sd-card-${name}`, options[`class-${name}`]);
    return blocks.length > 0 ? [n.container({ classes }, blocks)] : [];
  };
  const picture = (url: string | undefined, classes: string[]): Block[] =>
    url
      ? [
          {
            ...n.paragraph(n.image({ url, alt: options["img-alt"] ?? "", classes })),
            classes: ["sd-card-picture"],
          },
        ]
      : [];

  const heading = { ...n.rubric(title), classes: classList("sd-card-title", options["class-title"]) };
  const icon = options.icon
    ? [{ ...n.paragraph(iconOf(options.icon, page)), classes: ["sd-card-icon"] }]
    : [];
  const content = [
    ...picture(options["img-top"], classList("sd-card-img-top", options["class-img-top"])),
    ...(await section("header")),
    ...(await section("body", [...icon, ...(title.length > 0 ? [heading] : [])])),
    ...(await section("footer")),
    ...picture(options["img-bottom"], classList("sd-card-img-bottom", options["class-img-bottom"])),
    ...after,
  ];
  const { width, shadow, link, "text-align": align, "img-background": background } = options;
  const classes = classList(
    "sd-card",
    link && "sd-card-hover",
    width && `sd-w-${width.replace("%", "")}`,
    shadow && `sd-shadow-${shadow}`,
    align && `sd-text-${align}`,
    options["class-card"],
  );
  const overlay = n.container({ classes: ["sd-card-img-overlay"] }, content);
  return n.container({ classes }, background ? [...picture(background, ["sd-card-img"]), overlay] : content);
}

export const cards: Record<string, Directive> = {
  card: directive({
    description: "A box with a title. A line of `^^^` ends its header, and one of `+++` starts its footer.",
    argument: "markup",
    options: { ...cardOptions, margin },
    body: "raw",
    async read({ argument, options, body }, page) {
      const made = await card(argument, options, body, page);
      return { ...made, classes: classList(made.classes, options.margin) };
    },
  }),

  "grid-item-card": directive({
    description: "A `grid-item` that is a `card`.",
    argument: "markup",
    options: {
      ...cardOptions,
      columns,
      margin,
      padding,
      "class-item": classesOf("the item around the card"),
    },
    body: "raw",
    async read({ argument, options, body }, page) {
      const classes = classList(
        "sd-col",
        options.columns,
        options.margin,
        options.padding,
        options["class-item"],
      );
      return n.container({ classes }, await card(argument, options, body, page));
    },
  }),

  "card-carousel": directive({
    description: "A row of cards that scrolls sideways.",
    argument: option.integer("How many show at once.", { min: 1, max: 12 }).required(),
    body: "markup",
    needsBody: true,
    read: ({ argument, body }) =>
      n.container({ classes: ["sd-cards-carousel", `sd-card-cols-${argument}`] }, body),
  }),
};
