import { type Block, type Blocks, type Inline, n, type Place, type Snippet } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { parseConnection, spellsPassword } from "./connection.js";
import { type Query, QueryFault, type Rows } from "./query.js";
import { checkQuery } from "./read-only.js";
import type { Settings } from "./settings.js";

interface TableOptions {
  connection?: string;
  widths?: number[];
  limit?: number;
  timeout?: number;
  null: string;
  showquery: boolean;
}

async function fetchRows(
  query: Query,
  own: string | undefined,
  settings: Settings,
  page: Page,
): Promise<Rows> {
  const url = own ?? settings.connection;
  if (url === undefined) {
    const advice = 'Give it the option "connection", or give one to sqltable() in the config.';
    throw new QueryFault("bad-connection", `This table has no database. ${advice}`);
  }
  const connection = parseConnection(url, page);
  checkQuery(query.sql, connection.dialect);
  if (connection.dialect !== "sqlite")
    return (await import("./drivers/server.js")).queryServer(connection, query, page);
  return (await import("./drivers/sqlite.js")).querySqlite(connection.path, own === undefined, query, page);
}

function placeIn({ text, place }: Snippet, offset: number): Place {
  const lines = text.slice(0, offset).split("\n");
  return {
    ...place,
    line: place.line + lines.length - 1,
    column: place.column + (lines.at(-1)?.length ?? 0),
  };
}

function cellOf(value: string | null, nullText: string): Blocks {
  if (value === null) return nullText ? n.paragraph(n.emphasis(nullText)) : [];
  const lines = value.replace(/[^\P{Control}\r\n\t]/gu, "\uFFFD").split(/\r\n?|\n/);
  const content = lines.flatMap((line): Inline[] => [{ type: "break" }, n.text(line)]).slice(1);
  return value ? n.paragraph(content) : [];
}

function gridOf({ columns, rows }: Rows, { widths, null: nullText }: TableOptions, page: Page): Block {
  const header = columns.map(({ name }) => name);
  const cells = [header, ...rows].map((row) => row.map((value) => cellOf(value, nullText)));
  const grid = n.grid({ headerRows: 1, classes: ["output"] }, cells);
  for (const { children } of grid.children)
    for (const [index, cell] of children.entries()) if (columns[index]?.isNumeric) cell.align = "right";
  if (widths?.length === columns.length) grid.widths = widths;
  else if (widths)
    page.warn(`"widths" has ${widths.length} values, but the table has ${columns.length} columns.`, {
      rule: "bad-option",
    });
  return grid;
}

/** Runs a query, and returns what its directive puts on the page. */
export async function showTable(
  body: Snippet,
  caption: Inline[],
  options: TableOptions,
  settings: Settings,
  page: Page,
): Promise<Block> {
  const { connection, limit = settings.limit, timeout = settings.timeout } = options;
  const code = n.code({ lang: "sql" }, body.text);
  const framed = (...[first = code, ...rest]: Block[]): Block => {
    if (caption.length > 0) return n.figure({ kind: "table", caption }, first, rest);
    return rest.length > 0 ? n.container({}, [first, ...rest]) : first;
  };
  if (connection && spellsPassword(connection))
    page.warn("This connection spells out a password. Take it from an environment variable.", {
      rule: "password",
    });
  if (!page.mayExecute()) return framed(code);

  try {
    const { columns, rows } = await fetchRows({ sql: body.text, limit, timeout }, connection, settings, page);
    if (rows.length > limit)
      page.warn(`Only the first ${limit} rows are shown. Add a LIMIT to the query, or set "limit".`, {
        rule: "row-limit",
      });
    const grid = gridOf({ columns, rows: rows.slice(0, limit) }, options, page);
    return options.showquery ? framed(code, grid) : framed(grid);
  } catch (error) {
    // Whatever it is: were it thrown on, the engine would show the directive as typed, connection and all.
    const { rule = "query-failed", offset } = error instanceof QueryFault ? error : {};
    const at = offset === undefined ? undefined : placeIn(body, offset);
    page.error(error instanceof Error ? error.message : String(error), { rule, at });
    return framed({ ...code, classes: ["problem"] });
  }
}
