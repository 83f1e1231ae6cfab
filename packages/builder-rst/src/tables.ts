import type { NodeOf } from "@shedu/doctree";
import { type Cell, drawTable, hang, type Layout, layOutGrid, stack } from "@shedu/writing";
import { labelsOf, linesOf } from "./blocks.js";
import { directive, NOTHING, narrower, type Options, type State } from "./state.js";
import { columnsOf, hasUnsureWidth } from "./width.js";

/** A grid may run this far past the text's width before a list is easier to read. */
const OVERHANG = 30;

type CellLines = (cell: Cell, width: number) => string[];

function gridTable(layout: Layout, cellLines: CellLines, width: number): string[] {
  return drawTable(layout, {
    width,
    measure: columnsOf,
    forPeople: false,
    linesOf(cell, room) {
      const lines = cellLines(cell, room);
      // A bar that fell under a corner on every line of a spanning cell would be read as a border.
      return cell.columns > 1 && lines.every((line) => /[|+]/.test(line)) && lines.length > 0
        ? [...lines, ""]
        : lines;
    },
  });
}

/** The places that a cell spans are left empty. */
function listRows({ slots }: Layout, cellLines: CellLines, width: number): string[] {
  const rowOf = (cells: Cell[], row: number): string[] =>
    cells.flatMap((cell, column) =>
      hang("- ", cell.row === row && cell.column === column ? cellLines(cell, width - 4) : []),
    );
  return slots.flatMap((cells, row) => hang("* ", rowOf(cells, row)));
}

function stubColumns({ slots, headerRows, columns }: Layout): number {
  const rows = slots.slice(headerRows);
  let count = 0;
  while (count < columns - 1 && rows.every((cells) => cells[count]?.node.stub)) count++;
  return count;
}

/** A grid table where that is safe and readable, and otherwise a list table, which cannot span. */
function layOut(grid: NodeOf<"grid">, outer: State, title: string, options: Options): string[] {
  const placed = layOutGrid(grid);
  if (placed.cells.length === 0) return labelsOf(grid.children, outer, "self");
  // A table must have a body.
  const layout = { ...placed, headerRows: placed.headerRows < placed.slots.length ? placed.headerRows : 0 };
  const state = narrower(outer);
  const cellLines: CellLines = (cell, width) => {
    const lines = stack([labelsOf(cell.opens, state), linesOf(cell.node, { ...state, width })]);
    // A last label would pass to the next row, where HTML has no room for two.
    return /\.\. _\S+:$/.test(lines.at(-1) ?? "") ? [...lines, "", NOTHING] : lines;
  };

  const stubs = stubColumns(layout);
  const widths =
    grid.widths?.length === layout.columns
      ? grid.widths.map((width) => Math.max(1, Math.round(width))).join(" ")
      : undefined;
  const drawn = gridTable(layout, cellLines, state.width);
  const text = drawn.join("\n");
  const isGrid = layout.cells.some(({ rows, columns }) => rows * columns > 1)
    ? !/\p{Mark}/u.test(text)
    : !stubs && !widths && !hasUnsureWidth(text) && columnsOf(drawn[0] ?? "") <= state.width + OVERHANG;
  if (isGrid) return title ? directive(`table:: ${title}`, options, drawn, state) : drawn;
  const structure = {
    "header-rows": layout.headerRows > 0 && layout.headerRows,
    "stub-columns": stubs > 0 && stubs,
    widths,
  };
  return directive(
    `list-table:: ${title}`,
    { ...structure, ...options },
    listRows(layout, cellLines, state.width),
    state,
  );
}

export const table = (grid: NodeOf<"grid">, state: State, title = "", options: Options = {}): string[] =>
  state.tables.linesOf(grid, state.width, () => layOut(grid, state, title, options));
