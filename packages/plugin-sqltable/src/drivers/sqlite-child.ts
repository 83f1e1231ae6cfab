// The process that runs one SQLite query: JSON comes in on standard input, and a line of JSON goes out.
import { readFileSync } from "node:fs";
import { Socket } from "node:net";
import { isMainThread, Worker } from "node:worker_threads";
import { hexadecimal, type Rows } from "../query.js";
import type { SqliteAnswer, SqliteRequest } from "./sqlite.js";

/** A pipe that closes when Shedu is gone. */
const LIFELINE = 3;
/** Milliseconds to wait for another program that is writing. */
const BUSY_TIMEOUT = 5000;

type Value = bigint | number | string | Uint8Array | null;

/** Integers arrive as `bigint`, so a number is a REAL, which SQLite always writes with a point. */
function textOf(value: Value): string | null {
  if (value instanceof Uint8Array) return hexadecimal(value);
  if (typeof value === "number") return /^-?\d+$/.test(String(value)) ? `${value}.0` : String(value);
  return value === null ? null : String(value);
}

function rowsOf(names: string[], values: Value[][]): Rows {
  const isNumeric = (column: number): boolean => {
    const present = values.flatMap((row) => row[column] ?? []);
    return (
      present.length > 0 && present.every((value) => typeof value === "bigint" || typeof value === "number")
    );
  };
  return {
    columns: names.map((name, column) => ({ name, isNumeric: isNumeric(column) })),
    rows: values.map((row) => row.map(textOf)),
  };
}

async function answer({ database, script, sql, limit }: SqliteRequest): Promise<SqliteAnswer> {
  const { default: Database } = await import("libsql");
  let isInScript = script !== undefined;
  try {
    const connection = new Database(database, { timeout: BUSY_TIMEOUT });
    if (script) connection.exec(script);
    isInScript = false;
    connection.exec("PRAGMA query_only = ON");
    const statement = connection.prepare(sql);
    if (!statement.reader) return { error: "it does not only read, or has no columns", isInScript };
    const names = statement.columns().map(({ name }) => name);
    const values: Value[][] = [];
    for (const row of statement.raw().safeIntegers().iterate())
      if (values.push(row as Value[]) > limit) break;
    return rowsOf(names, values);
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error), isInScript };
  }
}

if (isMainThread) {
  new Worker(new URL(import.meta.url));
  console.log(JSON.stringify(await answer(JSON.parse(readFileSync(0, "utf8")))));
} else {
  // A query holds the main thread, so this one watches. It must not block: loading SQLite asks every thread to report.
  new Socket({ fd: LIFELINE })
    .on("error", () => {})
    .on("close", () => process.kill(process.pid, "SIGKILL"))
    .resume();
}
