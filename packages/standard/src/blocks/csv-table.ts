import { type Blocks, n, type Place, type Snippet } from "@shedu/doctree";
import { type Directive, directive, InputError, option, type Page } from "@shedu/engine";
import { bareRows, chooseSeparator, describeDoubt } from "./csv-separator.js";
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

const DECLARATION = /^sep=(.)\n/i;

/** In reStructuredText, what is typed in the page is split at commas, as docutils does. */
function separatorOf(
  text: string,
  dialect: Dialect & { header?: string },
  mayDetect: boolean,
  page: Page,
): string {
  const given = dialect.delim ?? DECLARATION.exec(text)?.[1];
  if (given !== undefined || !mayDetect) return given ?? ",";
  const rowsOf = (csv = ""): string[] => bareRows(csv, dialect.quote, dialect.escape);
  const { separator, rival } = chooseSeparator(rowsOf(text), rowsOf(dialect.header)[0]);
  if (rival) page.warn(describeDoubt(separator, rival), { rule: "csv-separator" });
  return separator;
}

/** Headings may have the table's separator, or commas whatever that is. */
async function parseHeader(
  header: Snippet,
  separators: string[],
  width: number | undefined,
  dialect: Dialect,
): Promise<Row[]> {
  const readings: Row[][] = [];
  for (const separator of separators.filter((one) => header.text.includes(one)))
    readings.push(await parseRows(header, separator, dialect));
  return (
    readings.find(([row]) => row?.cells.length === width) ?? readings[0] ?? parseRows(header, ",", dialect)
  );
}

async function parseRows({ text, place }: Snippet, delimiter: string, dialect: Dialect): Promise<Row[]> {
  const { parse } = await import("csv-parse/sync");
  const rows: Row[] = [];
  try {
    parse(text, {
      delimiter,
      quote: dialect.quote,
      escape: dialect.escape ?? dialect.quote,
      from_line: DECLARATION.test(text) ? 2 : 1,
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
    delim: option.character("What separates cells. Commas, unless semicolons or tabs are detected."),
    quote: option.character("What quotes a cell.").default('"'),
    escape: option.character("What escapes a quote. By default a quote is doubled."),
    keepspace: option.flag("Keeps the spaces around cells."),
    encoding: option.encoding("The file's encoding, if it is not detected."),
  },
  body: "raw",
  async read({ argument, options, body }, page) {
    const file = options.file === undefined ? undefined : page.resolvePath(options.file);
    const mayDetect = page.syntax !== "rst";
    const bodySeparator = separatorOf(body.text, options, mayDetect, page);
    const typed = await parseRows(body, bodySeparator, options);
    const text = file === undefined ? "" : page.readText(file, options);
    const separator = file === undefined ? bodySeparator : separatorOf(text, options, true, page);
    const place = { file, line: 1, column: 1, includedFrom: page.place };
    const data = await parseRows({ text, place }, separator, options);

    const others = mayDetect || file !== undefined || options.delim ? [",", ";", "\t"] : [];
    const header = await parseHeader(
      { text: options.header ?? "", place: page.place ?? body.place },
      separator === " " ? [...others, separator] : [separator, ...others],
      (data[0] ?? typed[0])?.cells.length,
      options,
    );
    const rows = [
      ...(await cellsOf([...header, ...typed], true, page)),
      ...(await cellsOf(data, options.markup, page)),
    ];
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
