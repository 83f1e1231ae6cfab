import { type Block, n } from "@shedu/doctree";
import { type Directive, directive, option } from "@shedu/engine";
import { classesOf, classList, columns, gutter, margin, padding, rowColumns } from "./options.js";

const outline = option.flag("Draws a line around it.");

/** Any other block, such as a card, is an item by itself. */
const asItem = (block: Block): Block =>
  block.type === "target" || block.classes?.includes("sd-col")
    ? block
    : n.container({ classes: ["sd-col"] }, block);

export const grids: Record<string, Directive> = {
  grid: directive({
    description: "Sets items or cards side by side. Without a number of columns, it has as many as fit.",
    argument: rowColumns,
    options: {
      gutter,
      margin,
      padding,
      outline,
      reverse: option.flag("Starts each row at its other end."),
      "class-container": classesOf("the grid"),
      "class-row": classesOf("the row within it"),
    },
    body: "markup",
    needsBody: true,
    read({ argument, options, body }) {
      const { gutter, margin, padding, outline, reverse } = options;
      const row = classList(
        "sd-row",
        argument,
        gutter,
        reverse && "sd-flex-row-reverse",
        options["class-row"],
      );
      return n.container(
        {
          classes: classList(
            "sd-container-fluid",
            margin,
            padding,
            outline && "sd-border-1",
            options["class-container"],
          ),
        },
        n.container({ classes: row }, body.map(asItem)),
      );
    },
  }),

  "grid-item": directive({
    description: "One item of a `grid`.",
    options: {
      columns,
      margin,
      padding,
      outline,
      "child-direction": option.choice(["column", "row"], "How its blocks follow each other."),
      "child-align": option.choice(
        ["start", "end", "center", "justify", "spaced"],
        "Where they stand that way.",
      ),
    },
    body: "markup",
    read({ options, body }) {
      const {
        columns,
        margin,
        padding,
        outline,
        "child-direction": direction,
        "child-align": align,
      } = options;
      const flow = classList(direction && `sd-d-flex-${direction}`, align && `sd-align-major-${align}`);
      return n.container(
        { classes: classList("sd-col", columns, margin, padding, outline && "sd-border-1", flow) },
        body,
      );
    },
  }),

  div: directive({
    description: "A `container` that may have a style of its own.",
    argument: option.classes("The classes."),
    options: { style: option.string("CSS declarations, for the web page.") },
    body: "markup",
    read: ({ argument: classes, options: { style }, body }) =>
      n.container({ classes, style: style?.replace(/^"(.*)"$/s, "$1") }, body),
  }),
};
