import { setTimeout as pause } from "node:timers/promises";
import load, { type Database, type Sqlite3Static as Sqlite } from "@sqlite.org/sqlite-wasm";
import type { SqliteAnswer, SqliteRequest } from "../drivers/sqlite.js";
import { installDisk, stateOf } from "./disk.js";
import { rowsOf } from "./rows.js";
import { addSeries } from "./series.js";
import { addShellFunctions } from "./shell-functions.js";

/** Milliseconds to wait for another program that is writing. */
const BUSY_TIMEOUT = 5000;
/** How many digits a real number has when a query makes text of it. SQLite's own default has changed over time. */
const DIGITS = 15;

function connect(sqlite: Sqlite, file: string | undefined): Database {
  const { capi, oo1 } = sqlite;
  const database = file === undefined ? new oo1.DB() : new oo1.DB("database", "r", installDisk(sqlite, file));
  // Text in double quotes that names no column is a string, as it is in the views of many existing files.
  capi.sqlite3_db_config(database, capi.SQLITE_DBCONFIG_DQS_DML, 1, 0);
  capi.sqlite3_db_config(database, capi.SQLITE_DBCONFIG_DQS_DDL, 1, 0);
  capi.sqlite3_db_config(database, capi.SQLITE_DBCONFIG_FP_DIGITS, DIGITS, 0);
  addShellFunctions(database);
  addSeries(sqlite, database);
  // SQLite then indexes a write-ahead log in its own memory, and not in a file beside it.
  database.exec(file === undefined ? "PRAGMA page_size = 4096" : "PRAGMA locking_mode = EXCLUSIVE");
  return database;
}

function attempt(sqlite: Sqlite, { file, script, sql, limit }: SqliteRequest): SqliteAnswer | "busy" {
  let isInScript = script !== undefined;
  try {
    const database = connect(sqlite, file);
    if (script) database.exec(script);
    isInScript = false;
    database.exec("PRAGMA query_only = ON");
    const statement = database.prepare(sql);
    if (statement.columnCount === 0) return { error: "it does not only read, or has no columns", isInScript };
    return rowsOf(sqlite, statement, limit);
  } catch (error) {
    const { message, resultCode } = error as Error & { resultCode?: number };
    if (resultCode === sqlite.capi.SQLITE_READONLY_ROLLBACK) return "busy";
    return { error: message.replace(/^SQLITE_\w+: (sqlite3 result code \d+: )?/, ""), isInScript };
  }
}

/** Node cannot take SQLite's locks. So a query counts only if no other program changed the file meanwhile. */
export async function answer(request: SqliteRequest): Promise<SqliteAnswer> {
  const sqlite = await load();
  const { file } = request;
  const deadline = Date.now() + BUSY_TIMEOUT;
  do {
    const before = file && stateOf(file);
    const result = attempt(sqlite, request);
    if (result !== "busy" && before === (file && stateOf(file))) return result;
    await pause(50);
  } while (Date.now() < deadline);
  return {
    error: "another program is writing to the database, or was stopped while it did",
    isInScript: false,
  };
}
