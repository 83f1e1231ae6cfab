import { spawn } from "node:child_process";
import { once } from "node:events";
import { truncateSync } from "node:fs";
import { build } from "shedu";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { findProgram, need } from "../../../test/support/programs.js";
import { dataIn, PETS, show, table, withDatabase } from "./tables.js";

beforeEach((context) => void need(context, findProgram("sqlite3"), "SQLite's shell"));

const SET_UP = `${PETS}
  CREATE VIRTUAL TABLE notes USING fts5(body); INSERT INTO notes VALUES ('a red hen'), ('a cat');
  CREATE VIRTUAL TABLE boxes USING rtree(id, low, high); INSERT INTO boxes VALUES (1, 0, 5), (2, 7, 9);`;

const EXPRESSIONS = [
  ...[
    "log(1000)",
    "log(2, 8)",
    "ln(1)",
    "log(0)",
    "sqrt(-1)",
    "acos(2)",
    "sqrt('x')",
    "pow(2, 10)",
    "mod(7, 2)",
  ],
  ...[
    "ceil(1.5)",
    "floor(-1.5)",
    "ceil(3)",
    "trunc(2.7)",
    "sign(-2.5)",
    "sign('a')",
    "round(2.5)",
    "7 / 2",
    "1 / 0",
  ],
  ...["1e20", "1e-7", "1e14", "1e15", "9e999", "-9e999", "0.0", "'' || (1.0 / 3)", "printf('%,d', 1234567)"],
  ...[
    '"no column"',
    "upper('é')",
    "'Hen' REGEXP '^H.n$'",
    "NULL REGEXP 'a'",
    "hex(sha3('a'))",
    "'[4]' ->> 0",
  ],
  "date('2024-01-31', '+1 month')",
  "SELECT foreign_keys FROM pragma_foreign_keys",
  "SELECT body FROM notes WHERE notes MATCH 'hen'",
  "SELECT id FROM boxes WHERE low > 6",
  "SELECT group_concat(value) FROM generate_series(1, 10, 4)",
  "SELECT group_concat(value) FROM pets, generate_series(1, legs)",
  "SELECT count(*) FROM generate_series(1, NULL)",
  "SELECT group_concat(value) FROM (SELECT value FROM generate_series(5) LIMIT 2)",
];

test("a query has the answers that SQLite's shell gives", async () => {
  const sql = `SELECT ${EXPRESSIONS.map((expression) => `(${expression})`).join(",\n")}`;
  const site = withDatabase({ "index.md": table(sql, 'connection=data.db null=""') }, SET_UP);
  expect((await build({ source: site.source })).messages).toEqual([]);
  expect(dataIn(site.page("index")).map((cell) => cell?.trim())).toEqual(site.shell(sql)[0]?.split("|"));
});

test("a script's foreign keys are checked only if it asks", async () => {
  const script =
    "CREATE TABLE a (b REFERENCES b (id)); CREATE TABLE b (id INTEGER PRIMARY KEY); INSERT INTO a VALUES (1);";
  const files = { "off.sql": script, "on.sql": `PRAGMA foreign_keys = ON; ${script}` };
  const site = await show(
    table("SELECT b FROM a", "connection=off.sql") + table("SELECT 1", "connection=on.sql"),
    {},
    files,
  );
  expect([site.cells, site.messages]).toEqual([
    [["b"], ["1"]],
    [expect.stringContaining("FOREIGN KEY constraint failed")],
  ]);
});

test("a NUL cuts neither a value nor a script short", async () => {
  const page = table("SELECT 'a' || char(0) || 'b' AS c") + table("SELECT 1", "connection=nul.sql");
  const files = { "nul.sql": "CREATE TABLE t (a);\n\0 INSERT INTO t VALUES (1);" };
  const site = await show(page, { connection: "sqlite://" }, files);
  expect(site.cells).toEqual([["c"], ["a\uFFFDb"]]);
  expect(site.messages).toEqual([expect.stringContaining("Line 2 of the SQL has a NUL")]);
});

test("a file too large to be read whole is queried, and again when it changes", async () => {
  const site = withDatabase({ "index.md": table("SELECT sum(legs) FROM pets", "connection=data.db") });
  for (const sum of ["6", "8"]) {
    truncateSync(site.path("data.db"), 2 ** 31 + 4096);
    expect((await build({ source: site.source })).messages).toEqual([]);
    expect(dataIn(site.page("index"))).toEqual([sum]);
    site.shell("UPDATE pets SET legs = 4");
  }
});

test("what another program has written but not committed is never shown", async () => {
  const site = withDatabase({ "index.md": table("SELECT sum(legs) FROM pets", "connection=data.db") });
  const writer = spawn("sqlite3", [site.path("data.db")]);
  onTestFinished(() => void writer.kill());
  // With so small a cache, the change is spilled into the file.
  writer.stdin.write(
    "PRAGMA cache_size = 1; BEGIN; INSERT INTO pets SELECT zeroblob(999), 1 FROM generate_series(1, 999); SELECT 1;\n",
  );
  await once(writer.stdout, "data");
  const building = build({ source: site.source });
  setTimeout(() => writer.stdin.end("ROLLBACK;\n"), 1000);
  expect((await building).messages).toEqual([]);
  expect(dataIn(site.page("index"))).toEqual(["6"]);
});

test("a file whose text is UTF-16 is an error that says what to do", async () => {
  const site = withDatabase(
    { "index.md": table("SELECT 1", "connection=data.db") },
    `PRAGMA encoding = 'UTF-16'; ${PETS}`,
  );
  expect((await build({ source: site.source })).messages).toMatchObject([
    { reason: expect.stringContaining(".dump") },
  ]);
});
