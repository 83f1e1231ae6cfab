import { type NodeOf, textOf, walk } from "@shedu/doctree";
import { type Cell, layOutGrid } from "@shedu/writing";
import { blocksOf } from "./blocks.js";
import type { State } from "./book.js";
import { anchorOf } from "./inlines.js";
import { apply, array, call, content } from "./typst.js";

/** About how many characters a line of a table holds, and how many a cell's padding takes. */
const [ROOM, PADDING] = [92, 2.5];
/** Words that are longer are allowed to break. */
const LONGEST_WORD = 17;
const CODE_WIDTH = 1.2;

/** The characters that a cell needs so as to break no word, and so as to break no line. */
function needsOf({ node }: Cell): [least: number, most: number] {
  let [least, most, line] = [1, 1, 0];
  walk(node, (inner) => {
    if (inner.type === "paragraph") line = 0;
    if (inner.type === "image") [least, most] = [Math.max(least, 12), Math.max(most, 30)];
    if (!("value" in inner)) return;
    const scale = inner.type === "text" ? 1.1 : CODE_WIDTH;
    for (const word of inner.value.split(/\s+/))
      least = Math.max(least, scale * Math.min(word.length, LONGEST_WORD));
    line += scale * textOf(inner).length;
    most = Math.max(most, line);
  });
  return [least + PADDING, most + PADDING];
}

/** As a browser does: each column gets its least, and what is left goes where text would wrap most. */
function columnsOf(cells: readonly Cell[], count: number): { widths: string[]; scale: number } {
  const needs = Array.from({ length: count }, (): [number, number] => [PADDING + 1, PADDING + 1]);
  for (const cell of cells) {
    const [own, need] = [needsOf(cell), needs[cell.column]];
    if (need && cell.columns === 1)
      needs[cell.column] = [Math.max(need[0], own[0]), Math.max(need[1], own[1])];
  }
  const total = (pick: (need: [number, number]) => number): number =>
    needs.reduce((sum, need) => sum + pick(need), 0);
  if (total(([, most]) => most) <= ROOM) return { widths: needs.map(() => "auto"), scale: 1 };
  const wish = ([least, most]: [number, number]): number => Math.min(most - least, 60);
  const spare = Math.max(0, ROOM - total(([least]) => least)) / Math.max(1, total(wish));
  return {
    widths: needs.map((need) => `${(need[0] + spare * wish(need)).toFixed(1)}fr`),
    scale: Math.max(0.6, Math.min(1, ROOM / total(([least]) => least))),
  };
}

export function tableOf(grid: NodeOf<"grid">, outer: State): string {
  const { cells, columns, headerRows } = layOutGrid(grid);
  if (columns === 0) return "";
  const hoisted: string[] = [];
  const cellOf = ({ node, row, rows, columns: span, opens }: Cell): string => {
    const state = { ...outer, isNarrow: true, hoisted: row < headerRows ? hoisted : outer.hoisted };
    const body = content(
      [...opens, node].map((one) => anchorOf(one, state)).join("") + blocksOf(node, state),
    );
    const options = {
      colspan: span > 1 ? span : undefined,
      rowspan: rows > 1 ? rows : undefined,
      align: node.align,
    };
    return apply("table.cell", [row < headerRows || node.stub ? apply("strong", [body]) : body], options);
  };
  const head = cells.filter(({ row }) => row < headerRows).map(cellOf);
  const rest = cells.filter(({ row }) => row >= headerRows).map(cellOf);
  const { widths, scale } = columnsOf(cells, columns);
  const parts = [...(head.length > 0 ? [apply("table.header", head)] : []), ...rest];
  return (
    hoisted.join("") +
    call("data-table", parts, { columns: array(widths), "head-rows": headerRows, scale: scale.toFixed(2) })
  );
}
