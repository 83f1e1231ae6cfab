import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { build } from "shedu";
import { runcode } from "shedu/runcode";
import { sqltable } from "shedu/sqltable";
import { buildSite } from "shedu/testing";
import { beforeEach, expect, test } from "vitest";
import { findProgram, need } from "../../../test/support/programs.js";
import { type Files, project } from "../../../test/support/project.js";
import { rebuild } from "../../../test/support/rebuilds.js";
import { select, textsOf, xrefsOf } from "../../../test/support/trees.js";
import { CONFIG, dataIn, PETS, show, table, withDatabase } from "./tables.js";

const FOREVER = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n)";
const MEMORY = { connection: "sqlite://" };

beforeEach((context) => void need(context, findProgram("sqlite3"), "SQLite's shell"));

test("a program's output fills a database, once for a page, and again when what it imports changes", async () => {
  const connection = 'connection="sqlite:///data/pets.ts"';
  const site = project({
    ...CONFIG,
    "index.md": table("SELECT legs FROM pets", connection) + table("SELECT 2 * legs FROM pets", connection),
    "data/legs.ts": "export const legs: number = 4;",
    "data/pets.ts": `import { appendFileSync } from "node:fs"; import { legs } from "./legs.js";
appendFileSync(__WD__ + "/../../runs.log", "ran ");
console.log("CREATE TABLE pets AS SELECT", legs, "AS legs;");`,
  });
  const after = async (changes: Files) => {
    site.write({ "../runs.log": "", ...changes });
    expect((await build({ source: site.source })).messages).toEqual([]);
    return [...dataIn(site.page("index")), site.read("../runs.log")];
  };
  expect(await after({})).toEqual(["4", "8", "ran "]);
  expect(await after({ "index.md": `Pets\n\n${site.read("index.md")}` })).toEqual(["4", "8", ""]);
  expect(await after({ "data/legs.ts": "export const legs = 6;" })).toEqual(["6", "12", "ran "]);
});

test("a program that fails is an error in its own file, and the config can name one", async () => {
  const page = table("SELECT 1");
  const failed = await show(page, { connection: "pets.js" }, { "pets.js": '\nthrow new Error("no pets");' });
  expect(failed.messages).toEqual([
    expect.stringContaining('Cannot load "pets.js": the program failed.'),
    expect.stringMatching(/^pets\.js:2:.*no pets/),
  ]);
  const missing = await show(page, { connection: "gone.ts" });
  expect(missing.messages).toEqual([expect.stringContaining("gone.ts")]);
});

test("a query becomes a table with a header, a caption, widths, a class and a label", async () => {
  const page = `:::sqltable[Our *pets*]{#pets .wide widths="3, 1" connection_string="sqlite:///pets.sql"}
\`\`\`sql
SELECT name AS "Pet", legs FROM pets; -- all of them
\`\`\`
:::

:numref[pets]`;
  const site = await show(page, {}, { "pets.sql": PETS });
  expect(site.messages).toEqual([]);
  expect(site.cells.join("|")).toBe("Pet,legs|cat,4|hen,2");
  expect(select(site.tree(), "figure")).toMatchObject([
    { classes: ["wide"], children: [{}, { widths: [3, 1] }] },
  ]);
  expect(
    select(site.tree(), "gridCell")
      .map(({ align }) => align)
      .slice(-2),
  ).toEqual([undefined, "right"]);
  expect(textsOf(site.tree(), "emphasis")).toEqual(["pets"]);
  expect(xrefsOf(site.tree())).toEqual(["Table 1 → index#pets"]);
});

test("values are exact, and stay text", async () => {
  const values =
    "9223372036854775807, 1.0, 0.1 + 0.2, x'00ff', NULL, '*a* <b> :ref[c]', 'a' || char(10) || 'b', ''";
  const site = await show(table(`SELECT ${values}, datetime(0, 'unixepoch', 'localtime')`), MEMORY);
  expect(site.cells[1]).toEqual([
    ...["9223372036854775807", "1.0", "0.30000000000000004", "0x00ff", "NULL", "*a* <b> :ref[c]", "a b", ""],
    "1970-01-01 00:00:00",
  ]);
  expect(textsOf(site.tree(), "emphasis")).toEqual(["NULL"]);
});

test("no rows leave the header, equal names both stay, and null and showquery apply", async () => {
  const site = await show(
    table("SELECT 1 AS a, 2 AS a WHERE 0") + table("SELECT NULL AS b", "null=– showquery"),
    MEMORY,
  );
  expect(site.cells).toEqual([["a", "a"], ["b"], ["–"]]);
  expect(textsOf(site.tree(), "code")).toEqual(["SELECT NULL AS b"]);
});

test("a file is found from the page, and the config's from the source folder", async () => {
  const one = (value: number) => `CREATE TABLE t AS SELECT ${value} AS n;`;
  const spellings = ["sqlite:///my data.sql", "sqlite+pysqlite:///my%20data.sql?mode=ro", "my data.sql"];
  const tables = [...spellings.map((url) => `connection="${url}"`), ""].map((options) =>
    table("SELECT n FROM t", options),
  );
  const files = { "guide/part.txt": tables.join(""), "guide/my data.sql": one(1), "my data.sql": one(2) };
  const site = await show("::include[guide/part.txt]", { connection: "sqlite:///my data.sql" }, files);
  expect(site.cells.flat().join("")).toBe("n1n1n1n2");
});

test("four slashes start an absolute path", async () => {
  const site = withDatabase({});
  site.write({
    "index.md": table("SELECT count(*) FROM pets", `connection="sqlite:///${site.path("data.db")}"`),
  });
  await build({ source: site.source });
  expect(dataIn(site.page("index"))).toEqual(["2"]);
});

test.for([
  ["SELECT 1,\n  legz FROM pets", "3:3: error: The query failed: no such column: legz. [query-failed]"],
  ["SELECT 1\nFROM pets WHERE )", '3:17: error: The query failed: near ")": syntax error. [query-failed]'],
  ["-- nothing", "1:1: error: There is no query here. [missing-body]"],
  ["SELECT CAST(x'ff' AS TEXT)", "1:1: error: The query failed: some of its text is not UTF-8."],
])("%j is an error at its place, and stays on the page", async ([sql = "", message]) => {
  const site = await show(table(sql), { connection: "pets.sql" }, { "pets.sql": PETS });
  expect(site.messages).toEqual([expect.stringContaining(`index.md:${message}`)]);
  expect(textsOf(site.tree(), "code")).toEqual([sql]);
});

test.for([
  ["", "This table has no database."],
  ["connection=postgress://host/name", 'Did you mean "postgres"?'],
  ["connection=sqlite:///index.md", '"index.md" is not a SQLite database.'],
  ["connection=bad.sql", 'Cannot load "bad.sql": near "NONSENSE": syntax error.'],
  ["connection=attach.sql", "ATTACH reaches outside the database"],
  ["connection=../../data.db", "outside the project"],
])("the connection %j is an error", async ([options, message = ""]) => {
  const site = await show(
    table("SELECT 1", options),
    {},
    { "bad.sql": "NONSENSE", "attach.sql": "ATTACH ':memory:' AS b;" },
  );
  expect(site.messages).toEqual([expect.stringContaining(message)]);
});

test("widths that do not fit are a warning", async () => {
  const site = await show(table("SELECT 1, 2", "widths=1"), MEMORY);
  expect([site.exitCode, ...site.messages]).toEqual([0, expect.stringContaining("the table has 2 columns")]);
});

test("a missing file is an error and is not created, and the table appears with it", async () => {
  const site = project({
    ...CONFIG,
    "index.md": table("SELECT name FROM pets", "connection=sqlite:///data.db"),
  });
  expect((await rebuild(site)).messages).toMatchObject([{ ruleId: "missing-file", fatal: true }]);
  expect(readdirSync(site.source)).not.toContain("data.db");
  await rebuild(site, { "data.db": readFileSync(withDatabase({}).path("data.db")) });
  expect(dataIn(site.page("index"))).toEqual(["cat", "hen"]);
});

test("nothing that a query says can write", async () => {
  const site = withDatabase({});
  const queries = [
    "DELETE FROM pets",
    "INSERT INTO pets VALUES ('ant', 6) RETURNING name",
    "WITH a AS (SELECT 1) DELETE FROM pets",
    "WITH a AS (SELECT 1) DELETE FROM pets RETURNING name",
    "SELECT 1; DROP TABLE pets",
    "/* SELECT */ DROP TABLE pets",
    `ATTACH '${site.path("other.db")}' AS other`,
    `VACUUM INTO '${site.path("copy.db")}'`,
    "PRAGMA query_only = OFF",
    "PRAGMA main.journal_mode(WAL)",
    "PRAGMA incremental_vacuum",
    `SELECT writefile('${site.path("out")}', 'x')`,
    `SELECT "WriteFile" /**/ ('${site.path("out")}', 'x')`,
    "SELECT * FROM hidden",
  ];
  site.shell(`CREATE VIEW hidden AS SELECT writefile('${site.path("out")}', 'x')`);
  site.write({ "index.md": queries.map((sql) => table(sql, "connection=data.db")).join("") });
  const before = readFileSync(site.path("data.db"));
  const { messages } = await build({ source: site.source });
  expect(messages.map(({ fatal }) => fatal)).toEqual(queries.map(() => true));
  expect(readFileSync(site.path("data.db"))).toEqual(before);
  expect(readdirSync(site.source).sort()).toEqual(["_build", "data.db", "index.md", "shedu.config.ts"]);
});

test("a query may describe tables, and may hold any words as text", async () => {
  const site = await show(
    table("PRAGMA table_info(pets)") + table("SELECT 'a;'' DROP' AS [b;], 'writefile(' AS \"c;\" /* ; */;;"),
    { connection: "pets.sql" },
    { "pets.sql": PETS },
  );
  expect(site.messages).toEqual([]);
  expect([site.cells[1]?.[1], site.cells.at(-1)]).toEqual(["name", ["a;' DROP", "writefile("]]);
});

test("rows without end are cut at the limit, with a warning, and exactly as many are not", async () => {
  const page = table(`${FOREVER} SELECT i FROM n`) + table(`${FOREVER} SELECT i FROM n LIMIT 3`, "limit=3");
  const site = await show(page, { ...MEMORY, limit: 2 });
  expect(site.cells.flat().join("")).toBe("i12i123");
  expect(site.messages).toEqual([expect.stringMatching(/^index.md:1:1: warning: Only the first 2 rows/)]);
});

test("a query without end times out", async () => {
  const site = await show(table(`${FOREVER} SELECT count(*) FROM n`, "timeout=0.5"), MEMORY);
  expect(site.messages).toEqual([
    expect.stringMatching(/^index.md:1:1: error: .* after 0.5 s.*\[query-timeout\]/),
  ]);
});

test("a query without end stops when Shedu is killed", async () => {
  const site = project({
    ...CONFIG,
    "index.md": table(`${FOREVER} SELECT count(*) FROM n`, "connection=sqlite://"),
  });
  const { child } = site.start("build");
  const output = (program: string, ...words: string[]) =>
    spawnSync(program, words, { encoding: "utf8" }).stdout.trim();
  const query = () => output("pgrep", "-P", String(child.pid), "-f", "sqltable-child");
  await expect.poll(query, { timeout: 30_000 }).not.toBe("");
  const id = query();
  await expect.poll(() => output("ps", "-o", "time=", "-p", id), { timeout: 30_000 }).toMatch(/[1-9]/);
  child.kill("SIGKILL");
  await expect.poll(() => output("ps", "-o", "stat=", "-p", id), { timeout: 20_000 }).toMatch(/^(Z|$)/);
});

test.for(["DELETE", "WAL"])(
  "with a %s journal, a query runs again only when the data changes",
  async (mode) => {
    const page = table("SELECT count(*), random() FROM pets", "connection=data.db");
    const site = withDatabase({ "index.md": page }, `PRAGMA journal_mode = ${mode}; ${PETS}`);
    const cellsAfter = async (changes: Files = {}) => {
      site.write(changes);
      await site.shedu("build");
      return dataIn(site.page("index"));
    };
    const first = await cellsAfter();
    expect(await cellsAfter({ "index.md": `Prose.\n\n${page}` })).toEqual(first);
    site.shell("INSERT INTO pets VALUES ('ant', 6)");
    expect([first[0], (await cellsAfter())[0]]).toEqual(["2", "3"]);
  },
);

test("a database that has a write-ahead log gets no new files beside it", async () => {
  const made = withDatabase({}, `PRAGMA journal_mode = WAL; ${PETS} PRAGMA wal_checkpoint(TRUNCATE);`);
  const page = table("SELECT count(*) FROM pets", "connection=data.db");
  const site = project({ ...CONFIG, "index.md": page, "data.db": readFileSync(made.path("data.db")) });
  await build({ source: site.source });
  expect(dataIn(site.page("index"))).toEqual(["2"]);
  expect(readdirSync(site.source).filter((name) => name.startsWith("data"))).toEqual(["data.db"]);
});

test("an example can make the data that a later table shows", async () => {
  const page = `:::runcode[sh]{current}\necho "${PETS}" > made.sql\n:::\n\n${table("SELECT name FROM pets", "connection=made.sql")}`;
  const site = await buildSite({ "index.md": page }, { plugins: [runcode(), sqltable()] });
  expect(dataIn(site.main())).toEqual(["cat", "hen"]);
});

test("without execution the query is shown under its caption", async () => {
  const site = await buildSite(
    { "index.md": ":::sqltable[Pets]\nSELECT 1\n:::" },
    { plugins: [sqltable()], exec: false },
  );
  expect([site.messages, textsOf(site.tree(), "code")]).toEqual([[], ["SELECT 1"]]);
  expect(textsOf(site.tree(), "caption")).toEqual([expect.stringContaining("Pets")]);
});
