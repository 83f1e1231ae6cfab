import { type Alignment, type Block, type Blocks, type Inline, type NodeOf, n } from "@shedu/doctree";
import { type Directive, directive, InputError, option, type Page } from "@shedu/engine";
import { align } from "./images.js";

type Grid = NodeOf<"grid">;

const MOST_CELLS = 1_000_000;

/** Markdown's table, as the one kind of table that builders see. */
export function gridOf({ align, children, position }: NodeOf<"table">): Grid {
  const columns = children.reduce((most, row) => Math.max(most, row.children.length), 0);
  const rows = children.map(
    (row, index): NodeOf<"gridRow"> => ({
      type: "gridRow",
      header: index === 0,
      position: row.position,
      children: Array.from({ length: columns }, (_, column) => {
        const { children: content = [], position = row.position } = row.children[column] ?? {};
        const blocks: Block[] =
          content.length > 0 ? [{ type: "paragraph", children: content, position }] : [];
        return { type: "gridCell", align: align?.[column] ?? undefined, children: blocks, position };
      }),
    }),
  );
  return { type: "grid", children: rows, position };
}

function parseWidths(text: string): number[] | undefined {
  if (text === "auto" || text === "grid") return [];
  const values = text
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  return values.every((value) => Number.isInteger(value) && value > 0) ? values : undefined;
}

const widths = option.custom("positive integers, or auto", parseWidths, "The columns' relative widths.");

const frameOptions = { widths, width: option.length("The table's width."), align };

export const rowOptions = {
  "header-rows": option.integer("How many rows are headings.", { min: 0 }).default(0),
  "stub-columns": option.integer("How many columns are headings.", { min: 0 }).default(0),
  ...frameOptions,
};

interface Frame {
  widths?: number[];
  width?: string;
  align?: Alignment;
}

function frame(grid: Grid, caption: Inline[], { widths, width, align }: Frame, page: Page): Block {
  const columns = grid.children[0]?.children.reduce((sum, cell) => sum + (cell.columnSpan ?? 1), 0) ?? 0;
  if (widths?.length === columns) grid.widths = widths;
  else if (widths?.length)
    page.warn(`"widths" has ${widths.length} values, but the table has ${columns} columns.`, {
      rule: "bad-option",
    });
  return caption.length > 0 || width || align
    ? n.figure({ kind: "table", caption, width, align }, grid)
    : grid;
}

/** A table from rows of cells. Short rows are filled out. */
export function tableOf(
  rows: Blocks[][],
  caption: Inline[],
  options: Frame & { "header-rows": number; "stub-columns": number },
  page: Page,
): Block {
  const columns = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (rows.length * columns > MOST_CELLS) {
    throw new InputError(
      `This table has ${rows.length} rows and ${columns} columns: more than a million cells.`,
      { rule: "limit" },
    );
  }
  const filled = rows.map((row) => Array.from({ length: columns }, (_, column) => row[column] ?? []));
  return frame(
    n.grid({ headerRows: options["header-rows"], stubColumns: options["stub-columns"] }, filled),
    caption,
    options,
    page,
  );
}

export const table: Directive = directive({
  description: "Gives a table a caption and a number.",
  argument: "markup",
  options: frameOptions,
  body: "markup",
  read({ argument, options, body }, page) {
    const [first, ...rest] = body;
    if (first?.type === "table" || first?.type === "grid")
      return [frame(first.type === "table" ? gridOf(first) : first, argument, options, page), ...rest];
    page.warn('The body of "table" must start with a table.', { rule: "bad-body", at: first });
    return [n.paragraph(argument), ...body];
  },
});

export const listTable: Directive = directive({
  description: "A table written as a list of rows, each a list of cells, which may hold any blocks.",
  argument: "markup",
  options: rowOptions,
  body: "markup",
  read({ argument, options, body }, page) {
    const [list, ...rest] = body;
    const items = list?.type === "list" ? list.children : [];
    const stray = items.find(({ children }) => children.length !== 1 || children[0]?.type !== "list");
    if (items.length === 0 || stray) {
      page.warn("A list-table holds one list of rows, and each row one list of cells.", {
        rule: "bad-body",
        at: stray ?? list,
      });
      return [n.paragraph(argument), ...body];
    }
    const rows = items.map(({ children: [cells] }) =>
      cells?.type === "list" ? cells.children.map((cell) => cell.children) : [],
    );
    for (const [index, { length }] of rows.entries()) {
      if (length !== rows[0]?.length)
        page.warn(`This row has ${length} cells, but the first has ${rows[0]?.length}.`, {
          rule: "ragged-table",
          at: items[index],
        });
    }
    return [tableOf(rows, argument, options, page), ...rest];
  },
});
