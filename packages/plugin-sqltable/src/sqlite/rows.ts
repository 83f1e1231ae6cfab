import { isUtf8 } from "node:buffer";
import type { PreparedStatement, Sqlite3Static as Sqlite } from "@sqlite.org/sqlite-wasm";
import { hexadecimal, type Rows } from "../query.js";

/** In SQLite's notation, which always has a point, and with as many digits as tell it from its neighbours. */
function realText(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "Inf" : "-Inf";
  const isPlain = value === 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15);
  const text = isPlain ? String(value) : value.toExponential().replace(/(?<=e.)\d$/, "0$&");
  return text.replace(/^-?\d+(?=e|$)/, "$&.0");
}

/** Text is read by its length, since it may hold a NUL. */
function textOf({ capi, wasm }: Sqlite, statement: PreparedStatement, column: number): string | null {
  const type = capi.sqlite3_column_type(statement, column);
  if (type === capi.SQLITE_NULL) return null;
  if (type === capi.SQLITE_INTEGER) return String(capi.sqlite3_column_int64(statement, column));
  if (type === capi.SQLITE_FLOAT) return realText(capi.sqlite3_column_double(statement, column));
  const start = capi.sqlite3_column_blob(statement, column);
  const bytes = wasm.heap8u().subarray(start, start + capi.sqlite3_column_bytes(statement, column));
  if (type === capi.SQLITE_BLOB) return hexadecimal(bytes);
  if (!isUtf8(bytes)) throw new Error("some of its text is not UTF-8. Select it with CAST(… AS BLOB)");
  return Buffer.from(bytes).toString();
}

/** Runs a statement, as far as one row past the limit. A column is numeric if all that it holds are numbers. */
export function rowsOf(sqlite: Sqlite, statement: PreparedStatement, limit: number): Rows {
  const { capi } = sqlite;
  const columns = statement.getColumnNames().map((name) => ({ name, types: new Set<number>() }));
  const rows: Rows["rows"] = [];
  while (rows.length <= limit && statement.step()) {
    for (const [index, { types }] of columns.entries()) types.add(capi.sqlite3_column_type(statement, index));
    rows.push(columns.map((_, index) => textOf(sqlite, statement, index)));
  }
  const isNumeric = (types: Set<number>): boolean =>
    (types.has(capi.SQLITE_INTEGER) || types.has(capi.SQLITE_FLOAT)) &&
    !types.has(capi.SQLITE_TEXT) &&
    !types.has(capi.SQLITE_BLOB);
  return { columns: columns.map(({ name, types }) => ({ name, isNumeric: isNumeric(types) })), rows };
}
