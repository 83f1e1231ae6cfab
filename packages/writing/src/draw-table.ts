import type { Cell, Layout } from "./grid.js";

export interface TableStyle {
  /** The width to keep to, if the cells can wrap so far. */
  width: number;
  measure(line: string): number;
  linesOf(cell: Cell, width: number): string[];
  /** Whether to align cells, and to leave out the rules between rows that are all one line high. */
  forPeople: boolean;
}

/** The border between two columns, with its padding. */
const GUTTER = 3;
/** Wrapping to fewer columns than this reads worse than a table that is too wide. */
const NARROWEST = 12;

const extent = (sizes: readonly number[], start: number, count: number, gap: number): number =>
  sizes.slice(start, start + count).reduce((sum, size) => sum + size + gap, -gap);

/** The least sizes of rows or columns that give each cell what it needs. */
function fit(
  count: number,
  gap: number,
  needs: Array<[start: number, span: number, size: number]>,
): number[] {
  const sizes = Array<number>(count).fill(1);
  for (const [start, span, size] of needs.toSorted((left, right) => left[1] - right[1])) {
    const lack = Math.max(0, size - extent(sizes, start, span, gap));
    for (let index = 0; index < span; index++)
      sizes[start + index] = (sizes[start + index] ?? 0) + Math.floor((lack + index) / span);
  }
  return sizes;
}

function fitColumns(
  { cells, columns }: Layout,
  style: TableStyle,
  linesOf: (cell: Cell) => string[],
): number[] {
  const widthOf = (cell: Cell): number =>
    linesOf(cell).reduce((widest, line) => Math.max(widest, style.measure(line)), 0);
  return fit(
    columns,
    GUTTER,
    cells.map((cell) => [cell.column, cell.columns, widthOf(cell)]),
  );
}

/** Narrows the widest columns until the table fits, or until nothing more can wrap. */
function wrappingWidths(layout: Layout, style: TableStyle): number[] {
  const widths = fitColumns(layout, style, (cell) => style.linesOf(cell, style.width));
  let excess = extent(widths, 0, layout.columns, GUTTER) + 4 - style.width;
  if (excess <= 0) return widths;
  const least = fitColumns(layout, style, (cell) => style.linesOf(cell, NARROWEST));
  for (; excess > 0; excess--) {
    const spare = widths.map((width, column) => (width > (least[column] ?? 0) ? width : 0));
    const widest = Math.max(...spare);
    if (widest === 0) break;
    widths[spare.indexOf(widest)] = widest - 1;
  }
  return widths;
}

/** Draws a table with `+`, `-` and `|`, as reStructuredText's grid tables are. */
export function drawTable(layout: Layout, style: TableStyle): string[] {
  const { cells, slots, columns, headerRows } = layout;
  if (cells.length === 0) return [];
  const allowed = wrappingWidths(layout, style);
  const content = new Map(
    cells.map((cell) => [cell, style.linesOf(cell, extent(allowed, cell.column, cell.columns, GUTTER))]),
  );
  const linesOf = (cell: Cell): string[] => content.get(cell) ?? [];
  const widths = fitColumns(layout, style, linesOf);
  const heights = fit(
    slots.length,
    1,
    cells.map((cell) => [cell.row, cell.rows, linesOf(cell).length]),
  );
  const isCompact = style.forPeople && cells.every((cell) => cell.rows === 1 && linesOf(cell).length <= 1);

  /** A cell's share of the line that is `offset` lines below the top of a row. */
  const textOf = (cell: Cell, row: number, offset: number): string => {
    const line = linesOf(cell)[extent(heights, cell.row, row - cell.row, 1) + 1 + offset] ?? "";
    const spare = extent(widths, cell.column, cell.columns, GUTTER) - style.measure(line);
    const align = (style.forPeople && cell.node.align) || "left";
    const before = { left: 0, center: Math.floor(spare / 2), right: spare }[align];
    return ` ${" ".repeat(before)}${line}${" ".repeat(spare - before)} `;
  };

  const ruleAbove = (row: number): string => {
    const [above = [], below = []] = [slots[row - 1], slots[row]];
    const dash = row === headerRows && row > 0 && row < slots.length ? "=" : "-";
    const isRuled = (column: number): boolean => above[column] !== below[column];
    const joint = (column: number): string => {
      if (!isRuled(column - 1) && !isRuled(column)) return "|";
      return [above, below].some((line) => line[column - 1] !== line[column]) ? "+" : dash;
    };
    const parts = widths.map((width, column) => {
      const crossing = isRuled(column) ? undefined : below[column];
      if (!crossing) return joint(column) + dash.repeat(width + 2);
      return crossing.column === column ? joint(column) + textOf(crossing, row, -1) : "";
    });
    return parts.join("") + joint(columns);
  };

  const rows = slots.flatMap((line, row) => [
    ...(isCompact && row > 0 && row !== headerRows ? [] : [ruleAbove(row)]),
    ...Array.from(
      { length: heights[row] ?? 1 },
      (_, offset) => `|${[...new Set(line)].map((cell) => textOf(cell, row, offset)).join("|")}|`,
    ),
  ]);
  return [...rows, ruleAbove(slots.length)];
}
