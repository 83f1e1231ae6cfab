import { type Blocks, n, type Place, type Snippet } from "@shedu/doctree";
import { type Directive, directive, InputError, option, type Page } from "@shedu/engine";
import { rowOptions, tableOf } from "./tables.js";

interface Dialect {
  delim?: string;
  quote: string;
  escape?: string;
  keepspace: boolean;
}

interface Row {
  cells: string[];
  place: Place;
}

/** Of the delimiters that spreadsheets use, the one that splits the most of the first lines alike. */
function detectDelimiter(text: string): string {
  const lines = text
    .slice(0, 20_000)
    .replace(/"[^"]*"/g, "")
    .split("\n")
    .filter((line) => line.trim())
    .slice(0, 20);
  const score = (delimiter: string): number => {
    const counts = lines.map((line) => line.split(delimiter).length);
    return Math.max(
      0,
      ...counts.map((count) => (count > 1 ? counts.filter((other) => other === count).length : 0)),
    );
  };
  // A tab or semicolon on every line is no accident, as a comma in a sentence or number may be.
  return (
    ["\t", ";"].find((delimiter) => score(delimiter) === lines.length || score(delimiter) > score(",")) ?? ","
  );
}

async function parseRows({ text, place }: Snippet, dialect: Dialect): Promise<Row[]> {
  const { parse } = await import("csv-parse/sync");
  const declared = /^sep=(.)\n/i.exec(text)?.[1];
  const delimiter = dialect.delim ?? declared ?? detectDelimiter(text);
  const rows: Row[] = [];
  try {
    parse(text, {
      delimiter,
      quote: dialect.quote,
      escape: dialect.escape ?? dialect.quote,
      from_line: declared ? 2 : 1,
      trim: !dialect.keepspace && delimiter.trim() !== "",
      relax_column_count: true,
      relax_quotes: true,
      on_record(cells: string[], { lines }): null {
        const line = place.line + lines - cells.join("").split("\n").length;
        if (cells.some((cell) => cell.trim())) rows.push({ cells, place: { ...place, line } });
        return null;
      },
    });
  } catch (error) {
    const at = { ...place, line: (rows.at(-1)?.place.line ?? place.line - 1) + 1 };
    const cause = error instanceof Error ? error.message.replace(/ at line \d+.*/s, "") : error;
    throw new InputError(`This is not valid CSV. ${cause}.`, { rule: "bad-csv", at });
  }
  // A spreadsheet may end every line with separators.
  const width = rows.reduce(
    (widest, { cells }) => Math.max(widest, cells.findLastIndex((cell) => cell.trim()) + 1),
    0,
  );
  return rows.map((row) => ({ ...row, cells: row.cells.slice(0, width) }));
}

/** Most cells are plain words and numbers, which need no parser. */
const isPlain = (cell: string): boolean => /^[\p{L}\p{N} ,%()+-]*$|^[\d.,-]+$/u.test(cell);

async function cellsOf(rows: Row[], isMarkup: boolean, page: Page): Promise<Blocks[][]> {
  const table: Blocks[][] = [];
  for (const { cells, place } of rows) {
    const row: Blocks[] = [];
    for (const text of cells) {
      if (!isMarkup || isPlain(text)) row.push(text || []);
      else
        row.push(
          text.includes("\n")
            ? await page.parse({ text, place })
            : n.paragraph(await page.parseInline({ text, place })),
        );
    }
    table.push(row);
  }
  return table;
}

export const csvTable: Directive = directive({
  description:
    "A table from CSV, in its body or in a file. Cells in the body are markup; cells in a file are text.",
  argument: "markup",
  options: {
    file: option.path("The file to read."),
    header: option.string("A row of headings, as CSV."),
    ...rowOptions,
    markup: option.flag("Reads a file's cells as markup too."),
    delim: option.character("What separates cells. Commas, semicolons and tabs are detected."),
    quote: option.character("What quotes a cell.").default('"'),
    escape: option.character("What escapes a quote. By default a quote is doubled."),
    keepspace: option.flag("Keeps the spaces around cells."),
    encoding: option.encoding("The file's encoding, if it is not detected."),
  },
  body: "raw",
  async read({ argument, options, body }, page) {
    const header = await parseRows(
      { text: options.header ?? "", place: page.place ?? body.place },
      { ...options, delim: undefined },
    );
    const rows = await cellsOf([...header, ...(await parseRows(body, options))], true, page);
    if (options.file !== undefined) {
      const file = page.resolvePath(options.file);
      const place = { file, line: 1, column: 1, includedFrom: page.place };
      const data = await parseRows({ text: page.readText(file, options), place }, options);
      for (const row of await cellsOf(data, options.markup, page)) rows.push(row);
    }
    if (rows.length === 0)
      throw new InputError("This table has no rows. Give it a body or a file.", {
        rule: "bad-body",
        severity: "warning",
      });
    return tableOf(
      rows,
      argument,
      { ...options, "header-rows": options["header-rows"] + header.length },
      page,
    );
  },
});
