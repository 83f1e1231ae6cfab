import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { build } from "shedu";
import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { need } from "../../../test/support/programs.js";
import { project, REPOSITORY, run, snapshot } from "../../../test/support/project.js";
import { type DatabaseServer, PASSWORD, startMariadb, startPostgresql } from "./start-server.js";
import { CONFIG, dataIn, show, table, variable } from "./tables.js";

afterEach(() => void vi.unstubAllEnvs());

const PETS = "CREATE TABLE pets (name text, legs int); INSERT INTO pets VALUES ('cat', 4), ('hen', 2);";

const POSTGRESQL = {
  name: "PostgreSQL",
  start: startPostgresql,
  scheme: "postgresql+psycopg2",
  passwordVariable: "PGPASSWORD",
  socket: ({ folder, port }: DatabaseServer) => `host=${folder}&port=${port}`,
  setUp: `${PETS} CREATE SEQUENCE counter;
    CREATE FUNCTION wipe() RETURNS int LANGUAGE sql AS 'DELETE FROM pets; SELECT 1';
    CREATE TABLE kinds AS SELECT 9223372036854775807::bigint AS a, 12345678901234567890.1234500 AS b,
      date '2024-01-01' AS c, timestamptz '2024-01-01 00:30:00.123456+00' AS d, '\\x00ff'::bytea AS e, NULL AS f,
      '東京 🐈' AS g, true AS h, '{"n": 12345678901234567890}'::json AS i;`,
  kinds: ["2024-01-01 00:30:00.123456+00", "0x00ff", "NULL", "東京 🐈", "true"],
  endless: "SELECT generate_series(1, 9000000000)",
  slow: "SELECT pg_sleep(300)",
  running: "SELECT count(*) FROM pg_stat_activity WHERE query LIKE 'SELECT pg_sleep%'",
  tricky: "SELECT $a$;'$a$ || E'\\';' AS \"x;\" /* /* ; */ ; */",
  writes: (file: string) => [
    "WITH gone AS (DELETE FROM pets RETURNING *) SELECT * FROM gone",
    "EXPLAIN ANALYZE DELETE FROM pets",
    "SELECT * INTO copied FROM pets",
    "SELECT nextval('counter')",
    "SELECT set_config('transaction_read_only', 'off', true), wipe()",
    `COPY pets TO '${file}'`,
    `SELECT pg_catalog.lo_export(lo_from_bytea(0, 'x'), '${file}')`,
    "DO $$ BEGIN DELETE FROM pets; END $$",
  ],
};

const MARIADB = {
  name: "MariaDB",
  start: startMariadb,
  scheme: "mysql+pymysql",
  passwordVariable: "MYSQL_PWD",
  socket: ({ folder }: DatabaseServer) => `unix_socket=${folder}/socket&charset=utf8mb4`,
  setUp: `${PETS} CREATE SEQUENCE counter; CREATE TABLE plain (n int) ENGINE = MyISAM;
    CREATE FUNCTION wipe() RETURNS int BEGIN DELETE FROM pets; RETURN 1; END;
    CREATE FUNCTION fill() RETURNS int BEGIN INSERT INTO plain VALUES (1); RETURN 1; END;
    CREATE TABLE kinds (a bigint, b decimal(40, 7), c date, d timestamp(6), e blob, f int, g text, h bool, i json);
    INSERT INTO kinds VALUES (9223372036854775807, 12345678901234567890.1234500, '2024-01-01',
      '2024-01-01 12:30:00.123456', x'00ff', NULL, '東京 🐈', true, '{"n": 12345678901234567890}');`,
  kinds: ["2024-01-01 00:30:00.123456", "0x00ff", "NULL", "東京 🐈", "1"],
  endless: "SELECT seq FROM seq_1_to_9000000000",
  slow: "SELECT SLEEP(300)",
  running: "SELECT count(*) FROM information_schema.processlist WHERE info LIKE 'SELECT SLEEP%'",
  tricky: "SELECT CONCAT(\";'\", '\\';') AS `x;` # ; DROP",
  writes: (file: string) => [
    "SELECT fill()",
    "SELECT nextval(counter)",
    `SELECT * FROM pets INTO OUTFILE '${file}'`,
    `SELECT 1.0into/**/dumpfile'${file}'`,
    `SELECT 1 /*! INTO OUTFILE '${file}' */`,
    "/*M! SET STATEMENT tx_read_only = 0 FOR */ SELECT fill()",
    "SET GLOBAL max_connections = 10",
  ],
};

describe.for([POSTGRESQL, MARIADB])("$name", (kind) => {
  let started: DatabaseServer | undefined;
  let failure: Error | undefined;
  let server: DatabaseServer;
  beforeAll(async () => {
    try {
      started = await kind.start();
    } catch (error) {
      failure = error as Error;
    }
    await started?.run(kind.setUp);
  });
  afterAll(() => started?.stop());
  beforeEach((context) => {
    server = need(context, started ?? failure, kind.name);
    vi.stubEnv("SHOP_PASSWORD", PASSWORD);
  });

  const url = (password = `:${variable("SHOP_PASSWORD")}`) =>
    `${kind.scheme}://owner${password}@127.0.0.1:${server.port}/shop`;
  const query = (page: string) => show(page, { connection: url() });

  test("values are exact, whatever the server's time zone and styles", async () => {
    const site = await query(
      table("SELECT * FROM kinds;") + table("SELECT name, name FROM pets WHERE legs = 0"),
    );
    expect(site.messages).toEqual([]);
    expect(site.cells.slice(1)).toEqual([
      [
        "9223372036854775807",
        "12345678901234567890.1234500",
        "2024-01-01",
        ...kind.kinds,
        '{"n": 12345678901234567890}',
      ],
      ["name", "name"],
    ]);
  });

  test("a database's name may hold what ends the path of a URL", async () => {
    const quote = kind === POSTGRESQL ? '"' : "`";
    await server.run(`CREATE DATABASE ${quote}c#?${quote}`);
    const connection = url().replace(/shop$/, "c#%3F");
    const sql = `SELECT ${kind === POSTGRESQL ? "current_database" : "database"}() AS name`;
    const site = await show(table(sql), { connection });
    expect([site.messages, site.cells]).toEqual([[], [["name"], ["c#?"]]]);
  });

  test("semicolons in text and comments are no statements", async () => {
    expect((await query(table(kind.tricky))).cells).toEqual([["x;"], [";'';"]]);
  });

  test("nothing that a query says can write", async () => {
    const file = join(server.folder, "written");
    const queries = [
      "DELETE FROM pets",
      "DROP TABLE pets",
      "SELECT 1; COMMIT; DELETE FROM pets",
      "SET TRANSACTION READ WRITE",
      "SELECT wipe()",
      ...kind.writes(file),
    ];
    const { messages } = await query(queries.map((sql) => table(sql)).join(""));
    expect(messages).toEqual(queries.map(() => expect.stringMatching(/error: .*read.(only|write)/i)));
    expect([await server.run("SELECT count(*) FROM pets"), existsSync(file)]).toEqual(["2", false]);
  });

  test("an error is at its line and column", async () => {
    const site = await query(table("SELECT '🐈',\n  legz FROM pets"));
    expect(site.messages).toEqual([expect.stringMatching(/^index.md:3:3: error: The query failed: .*legz/)]);
  });

  test("rows without end are cut at the limit", async () => {
    const site = await query(table(kind.endless, "limit=2"));
    expect(site.cells.slice(1)).toEqual([["1"], ["2"]]);
    expect(site.messages).toEqual([expect.stringContaining("[row-limit]")]);
  });

  test("a slow query times out, on the server too", async () => {
    expect((await query(table(kind.slow, "timeout=1.5"))).messages).toEqual([
      expect.stringContaining("[query-timeout]"),
    ]);
    await expect.poll(() => server.run(kind.running), { timeout: 20_000 }).toBe("0");
  });

  test("the password may come from the usual variable or a whole URL, and the server may be a socket", async () => {
    vi.stubEnv(kind.passwordVariable, PASSWORD).stubEnv("SHOP_URL", url(`:${encodeURIComponent(PASSWORD)}`));
    const urls = [url(""), variable("SHOP_URL"), `${kind.scheme}://owner@/shop?${kind.socket(server)}`];
    const site = await show(urls.map((url) => table("SELECT 1 AS n", `connection="${url}"`)).join(""), {});
    expect([site.messages, site.cells.flat().join("")]).toEqual([[], "n1n1n1"]);
  });

  test("each build asks again, and no password reaches a message, the cache or a page", async () => {
    await server.run("CREATE TABLE visits (n int)");
    vi.stubEnv("WRONG", "wr0ng-variable");
    const site = project({
      ...CONFIG,
      "index.md": table("SELECT count(*) FROM visits", `connection="${url()}"`),
      "bad.md": [
        url(`:${variable("WRONG")}`),
        url(":wr0ng@typed"),
        `${url("")}?password=wr0ng`,
        "nosql://a:wr0ng@b",
      ]
        .map((url) => table("SELECT 1", `connection="${url}"`))
        .join(""),
    });
    await build({ source: site.source });
    expect(dataIn(site.page("index"))).toEqual(["0"]);
    await server.run("INSERT INTO visits VALUES (1)");
    const { stdout, stderr } = await site.shedu("build");
    expect(dataIn(site.page("index"))).toEqual(["1"]);
    expect(stderr.match(/error: Cannot connect to \S+127.0.0.1/g)).toHaveLength(3);
    expect(stderr.match(/\[password\]/g)).toHaveLength(3);
    expect([stdout, stderr, ...Object.values(snapshot(site.path("_build")))].join()).not.toMatch(
      /s3cr@|wr0ng/,
    );
  });
});

test.for(["postgresql", "mysql"])("a %s server that never answers is given up", async (scheme) => {
  const silent = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
  await once(silent, "listening");
  onTestFinished(() => new Promise((resolve) => silent.close(() => resolve())));
  const connection = `${scheme}://owner:secret@127.0.0.1:${(silent.address() as AddressInfo).port}/shop`;
  expect((await show(table("SELECT 1"), { connection, timeout: 0.3 })).messages).toEqual([
    `index.md:1:1: error: Cannot connect to ${connection.replace("secret", "***")}: no answer in 0.3 s. [bad-connection]`,
  ]);
});

test("a variable that is not set is named", async () => {
  expect((await show(table("SELECT 1"), { connection: variable("SHEDU_UNSET") })).messages).toEqual([
    expect.stringContaining("needs the environment variable SHEDU_UNSET"),
  ]);
});

test("a driver comes from the site, and one that is missing is named", async () => {
  const site = project({ ...CONFIG, "node_modules/pg/index.js": 'throw new Error("the copy of the site");' });
  const urls = [`postgresql:///x?host=${site.root}`, `mysql:///x?unix_socket=${site.root}/absent`];
  site.write({ "index.md": urls.map((url) => table("SELECT 1", `connection="${url}"`)).join("") });
  const installed = join(site.root, "shedu");
  for (const name of ["dist", "package.json"])
    cpSync(join(REPOSITORY, name), join(installed, name), { recursive: true });
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(join(installed, "node_modules", name, ".."), { recursive: true });
    symlinkSync(join(REPOSITORY, "node_modules", name), join(installed, "node_modules", name));
  }
  const options = { cwd: site.source, env: { NODE_PATH: "" } };
  const { stderr } = await run(process.execPath, [join(installed, "dist/cli.js"), "build"], options);
  expect(stderr).toContain("the copy of the site");
  expect(stderr).toContain(
    'index.md:5:1: error: This database needs the package "mysql2". Run: npm install -D mysql2',
  );
});
