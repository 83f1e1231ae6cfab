import { type Node, type NodeOf, textOf, walk } from "@shedu/doctree";
import { type Cell, type Layout, layOutGrid } from "@shedu/writing";
import { type FileChild, type ITableOptions, Paragraph, Table, TableCell, TableRow } from "docx";
import { body, flush } from "./blocks.js";
import { bookmarksOf, paragraph, type State } from "./state.js";
import { COLORS } from "./styles.js";

const PADDING = 110;
/** A generous guess at the width of a letter. */
const LETTER = 120;
const PICTURE_LETTERS = 24;
/** A row with more letters than this may run over the end of a page. */
const LONGEST_WHOLE_ROW = 600;

const NO_LINE = { style: "none", size: 0, color: "auto" } as const;
const RULE = { style: "single", size: 4, color: COLORS.rule } as const;

/** The line and the background of a box, by the kinds of admonition that have them. */
const TONES: ReadonlyArray<[kinds: RegExp, line: string, fill: string]> = [
  [/^(tip|hint|versionadded)$/, "2E8555", "EEF8F1"],
  [/^(warning|caution|attention|deprecated|todo|versionchanged)$/, "C27C0E", "FFF8E8"],
  [/^(danger|error|versionremoved)$/, "C4372F", "FDF0EF"],
  [/^important$/, "7A4FC4", "F5F1FC"],
];

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** How wide a cell is with no line wrapped, and with every line wrapped. */
function needsOf({ node, columns }: Cell): [most: number, least: number] {
  const lines = node.children.flatMap((block) => textOf(block).split(block.type === "code" ? "\n" : /$/));
  walk(node, ({ type }) => {
    if (type === "image") lines.push("x".repeat(PICTURE_LETTERS));
  });
  const longest = (texts: string[]): number =>
    texts.reduce((most, text) => Math.max(most, text.replace(/[\u2E80-\uD7FF]/g, "xx").length), 1);
  const words = lines.flatMap((line) => line.split(/\s|(?=[\u2E80-\u9FFF])/));
  const widthOf = (texts: string[]): number => ((longest(texts) + 1) * LETTER) / columns + 2 * PADDING;
  return [widthOf(lines), widthOf(words)];
}

/** Word and LibreOffice fit columns differently, so their widths are fixed here, much as a browser would. */
function columnWidths({ widths }: NodeOf<"grid">, { slots, columns }: Layout, room: number): number[] {
  if (widths?.length === columns && sum(widths) > 0)
    return widths.map((width) => (width * room) / sum(widths));
  const needs = slots.map((cells) => cells.map(needsOf));
  const [most = [], least = []] = [0, 1].map((side) =>
    Array.from({ length: columns }, (_, column) =>
      needs.reduce((widest, row) => Math.max(widest, row[column]?.[side] ?? 0), 0),
    ),
  );
  if (sum(most) <= room) return most;
  if (sum(least) >= room) return least.map((width) => (width * room) / sum(least));
  const wishes = most.map((width, column) => Math.min(width, 2 * room) - (least[column] ?? 0));
  return least.map((width, column) => width + ((wishes[column] ?? 0) * (room - sum(least))) / sum(wishes));
}

/** A cell starts afresh: it is in no list, and not indented. Bookmarks that are pending go into the first. */
function cellContent(
  children: readonly Node[],
  state: State,
  width: number,
  look: Partial<State>,
): FileChild[] {
  const { book, chapter, part, pending } = state;
  const inner: State = {
    book,
    chapter,
    part,
    pending,
    width: Math.max(LETTER, width - 2 * PADDING),
    indent: 0,
    ...look,
  };
  const content = [...body(children, inner), ...flush(inner)];
  return content.length > 0 ? content : [paragraph([], inner)];
}

/** Word joins tables that touch, and puts no space after one. */
function placed(
  state: State,
  columnWidths: number[],
  look: Partial<ITableOptions>,
  rows: () => TableRow[],
): FileChild[] {
  const opening =
    state.pending.marker || state.pending.startsPage ? [paragraph([], state, { keepNext: true })] : [];
  const table = new Table({
    layout: "fixed",
    columnWidths,
    width: { size: sum(columnWidths), type: "dxa" },
    indent: { size: state.indent, type: "dxa" },
    visuallyRightToLeft: state.chapter.isRightToLeft || undefined,
    ...look,
    rows: [],
  });
  for (const row of rows()) table.addChildElement(row);
  return [...opening, table, new Paragraph({ style: "Gap" })];
}

export function grid(node: NodeOf<"grid">, state: State): FileChild[] {
  const layout = layOutGrid(node);
  if (layout.cells.length === 0) return body(node.children, state);
  const widths = columnWidths(node, layout, Math.max(LETTER, state.width - state.indent)).map(Math.round);

  const cellOf = (cell: Cell, row: number): TableCell => {
    const isHeader = row < layout.headerRows;
    const size = sum(widths.slice(cell.column, cell.column + cell.columns));
    const isFirst = cell.row === row;
    if (isFirst)
      state.pending.content.push(
        ...[...cell.opens, cell.node].flatMap((holder) => bookmarksOf(holder, state)),
      );
    const style = isHeader || cell.node.stub ? "TableHeading" : "TableText";
    return new TableCell({
      width: { size, type: "dxa" },
      columnSpan: cell.columns > 1 ? cell.columns : undefined,
      verticalMerge: cell.rows === 1 ? undefined : isFirst ? "restart" : "continue",
      shading: isHeader ? { type: "clear", fill: COLORS.shade } : undefined,
      children: cellContent(isFirst ? cell.node.children : [], state, size, {
        style,
        align: cell.node.align,
        keepNext: isHeader,
      }) as Paragraph[],
    });
  };
  const rowOf = (cells: Cell[], row: number): TableRow =>
    new TableRow({
      tableHeader: row < layout.headerRows || undefined,
      cantSplit: textOf(cells.map((cell) => cell.node)).length < LONGEST_WHOLE_ROW,
      children: [...new Set(cells)].map((cell) => cellOf(cell, row)),
    });

  const look = {
    alignment: state.align,
    margins: { left: PADDING, right: PADDING },
    tableLook: { firstRow: layout.headerRows > 0 },
    borders: {
      top: RULE,
      bottom: RULE,
      left: RULE,
      right: RULE,
      insideHorizontal: RULE,
      insideVertical: RULE,
    },
  };
  return placed(state, widths, look, () =>
    layout.slots.map((cells, row) => state.book.settled(rowOf(cells, row))),
  );
}

/** A table of one cell, which unlike a paragraph's border can hold lists, code and other tables. */
export function box(kind: string, children: readonly Node[], state: State): FileChild[] {
  const [, color = COLORS.accent, fill = "EFF4FB"] = TONES.find(([kinds]) => kinds.test(kind)) ?? [];
  const size = Math.max(LETTER, state.width - state.indent);
  const cell = (): TableCell =>
    new TableCell({
      width: { size, type: "dxa" },
      shading: { type: "clear", fill },
      children: cellContent(children, state, size - 2 * PADDING, {}) as Paragraph[],
    });
  const look: Partial<ITableOptions> = {
    margins: { top: PADDING, left: 2 * PADDING, right: 2 * PADDING },
    borders: {
      ...{
        top: NO_LINE,
        bottom: NO_LINE,
        right: NO_LINE,
        insideHorizontal: NO_LINE,
        insideVertical: NO_LINE,
      },
      left: { style: "single", size: 24, color },
    },
  };
  const cantSplit = textOf(children).length < LONGEST_WHOLE_ROW;
  return placed(state, [size], look, () => [new TableRow({ cantSplit, children: [cell()] })]);
}
