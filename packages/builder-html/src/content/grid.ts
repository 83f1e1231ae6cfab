import type { NodeOf } from "@shedu/doctree";
import type { Element } from "hast";
import { element, type Handler, tightly } from "./state.js";

function columns(widths: number[] = []): Element[] {
  const total = widths.reduce((sum, width) => sum + width, 0);
  if (total <= 0) return [];
  const share = (width: number): string => `width:${Number(((100 * width) / total).toFixed(2))}%`;
  const children = widths.map((width) => element("col", { style: share(width) }));
  return [element("colgroup", {}, children)];
}

/** A cell does not know its row, so those of a header row are marked as heading something. */
const withHeadings = (row: NodeOf<"gridRow">): NodeOf<"gridRow"> =>
  row.header ? { ...row, children: row.children.map((cell) => ({ ...cell, stub: true })) } : row;

export const grid: Handler<"grid"> = ({ widths, children }, state) => {
  const rows = children.map(withHeadings);
  const firstBodyRow = rows.findIndex((row) => !row.header);
  const split = firstBodyRow < 0 ? rows.length : firstBodyRow;
  const group = (tagName: string, members: NodeOf<"gridRow">[]): Element[] =>
    members.length > 0 ? [element(tagName, {}, state.blocks(members))] : [];
  const content = [
    ...columns(widths),
    ...group("thead", rows.slice(0, split)),
    ...group("tbody", rows.slice(split)),
  ];
  return element("div", { className: ["table"] }, [element("table", {}, content)]);
};

export const gridCell: Handler<"gridCell"> = ({ stub, align, columnSpan, rowSpan, children }, state) => {
  const cell = element(stub ? "th" : "td", {}, tightly(children, state));
  if (align) cell.properties.style = `text-align:${align}`;
  if (columnSpan && columnSpan > 1) cell.properties.colSpan = columnSpan;
  if (rowSpan && rowSpan > 1) cell.properties.rowSpan = rowSpan;
  return cell;
};
