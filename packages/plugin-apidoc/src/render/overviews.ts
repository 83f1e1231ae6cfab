import { type Block, type Blocks, type Inline, n } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { type Comment, type Item, localName } from "../model.js";
import { type Row, rowOf } from "../sheets.js";
import { parseSummary } from "./comment-blocks.js";
import { summaryOf } from "./doc-comment.js";
import { inScope, linkTo } from "./references.js";

/** A table of links, each with the first sentence of a comment. */
export async function summaryTable(
  rows: Array<{ link: Inline[]; scope: string; comment?: Comment }>,
  page: Page,
): Promise<Block[]> {
  const cells: Blocks[][] = [];
  for (const { link, scope, comment } of rows) {
    const summary = summaryOf(comment);
    cells.push([
      n.paragraph(link),
      summary ? n.paragraph(await inScope(scope, page, () => parseSummary(summary, page))) : [],
    ]);
  }
  return cells.length > 0 ? [n.grid({ classes: ["api-summary"] }, cells)] : [];
}

/** An item that no page describes is shown without a link. A row has the anchors of an item that has moved away. */
export const rowTable = (rows: Row[], page: Page): Promise<Block[]> =>
  summaryTable(
    rows.map(({ path, target = path, comment, anchors = [] }) => ({
      link: [
        ...anchors.map((id) => n.target({ id: page.claimId(id) })),
        linkTo(target, n.inlineCode(localName(path))),
      ],
      scope: path,
      comment,
    })),
    page,
  );

export const itemTable = (items: Item[], page: Page): Promise<Block[]> =>
  rowTable(
    items.map((item) => rowOf(item)),
    page,
  );

/** A graph of what some classes and interfaces extend and implement, or nothing if they do neither. */
export function inheritanceDiagram(items: Item[], page: Page): Block[] {
  const edges = items.flatMap(({ path, bases }) =>
    // A base may have its heir's name, and be imported under another.
    bases.filter((base) => base !== localName(path)).map((base) => [base, localName(path)]),
  );
  if (edges.length === 0) return [];
  const lines = edges.map((edge) => edge.map((name) => JSON.stringify(name)).join(" -> "));
  const body = `digraph { rankdir=LR; node [shape=box style=rounded fontname=Helvetica fontsize=11 height=0.3]; edge [dir=back arrowtail=empty]; ${lines.join("; ")} }`;
  const alt = `${page.translate("Inheritance")}: ${edges.map(([base, name]) => `${name} ← ${base}`).join(", ")}`;
  return [n.directive("apidoc-graph", { body, options: { alt } })];
}
