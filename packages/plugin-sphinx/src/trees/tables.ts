import { type Node, type NodeOf, n } from "@shedu/doctree";
import type { Element } from "../python/protocol.js";
import type { Converter, Handlers } from "./converter.js";
import { tagged, within } from "./elements.js";

const spanOf = (more: unknown): number | undefined => (Number(more) > 0 ? Number(more) + 1 : undefined);

function grid(group: Element, converter: Converter): NodeOf<"grid"> {
  const stubs = tagged(group, "colspec").map(({ attributes }) => Boolean(attributes.stub));
  const rows = (part: "thead" | "tbody"): NodeOf<"gridRow">[] =>
    tagged(group, part)
      .flatMap((rows) => tagged(rows, "row"))
      .map((row) => ({
        type: "gridRow",
        header: part === "thead" || undefined,
        children: tagged(row, "entry").map(({ attributes, children }, column) => ({
          type: "gridCell",
          stub: stubs[column] || undefined,
          columnSpan: spanOf(attributes.morecols),
          rowSpan: spanOf(attributes.morerows),
          children: converter.blocks(children),
        })),
      }));
  return { type: "grid", children: [...rows("thead"), ...rows("tbody")] };
}

function table(element: Element, converter: Converter): Node[] {
  const grids = tagged(element, "tgroup").map((group) => grid(group, converter));
  const caption = converter.inlines(within(element, "title"));
  const [first, ...others] = grids;
  return first && caption.length > 0 ? [n.figure({ kind: "table", caption }, first, others)] : grids;
}

export const TABLES: Handlers = { table };
