import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import mysql from "mysql2/promise";
import pg from "pg";
import { vi } from "vitest";
import { executables, findProgram } from "../../../test/support/programs.js";

/** It holds what a URL would need escaped. */
export const PASSWORD = "s3cr@t/#?%41:";

const LOGIN = { host: "127.0.0.1", user: "owner", password: PASSWORD, database: "shop" };
/** PostgreSQL refuses to run as root. */
const ACCOUNT = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
const DEBIAN_POSTGRESQL = "/usr/lib/postgresql";

export interface DatabaseServer {
  port: number;
  /** Where the server may write files. */
  folder: string;
  /** Runs statements as the owner of the database `shop`, and returns the first value of the result. */
  run(sql: string): Promise<string>;
  stop(): Promise<void>;
}

async function freePort() {
  const listener = createServer().listen(0, LOGIN.host);
  await once(listener, "listening");
  const { port } = listener.address() as AddressInfo;
  await new Promise((resolve) => listener.close(resolve));
  return port;
}

function prepare() {
  const folder = mkdtempSync(join(tmpdir(), "shedu-database-"));
  chmodSync(folder, 0o777);
  return { folder, data: join(folder, "data"), options: { ...ACCOUNT, cwd: folder } };
}

async function serve(
  [program = "", ...parameters]: string[],
  signal: NodeJS.Signals,
  server: Omit<DatabaseServer, "stop">,
): Promise<DatabaseServer> {
  const child = spawn(program, parameters, { ...ACCOUNT, cwd: server.folder, stdio: "ignore" });
  const exited = once(child, "exit");
  const stop = async () => {
    child.kill(signal);
    await exited;
    rmSync(server.folder, { recursive: true, force: true });
  };
  try {
    await Promise.race([
      vi.waitFor(() => server.run("SELECT 1"), { timeout: 60_000, interval: 100 }),
      exited.then(([code]) => Promise.reject(new Error(`${program} ended with the status ${code}`))),
    ]);
  } catch (error) {
    await stop();
    throw error;
  }
  return { ...server, stop };
}

/** Starts a server on loopback, with the database `shop` and its superuser `owner`. Nothing, if it is not installed. */
export async function startPostgresql() {
  const versions = existsSync(DEBIAN_POSTGRESQL) ? readdirSync(DEBIAN_POSTGRESQL) : [];
  const initdb = findProgram(
    ...versions.map((version) => join(DEBIAN_POSTGRESQL, version, "bin/initdb")),
    "initdb",
  );
  if (!initdb) return undefined;
  const { folder, data, options } = prepare();
  writeFileSync(join(folder, "password"), PASSWORD, { mode: 0o644 });
  const initial = "-U owner --pwfile=password -A scram-sha-256 -E UTF8 --no-locale --no-sync".split(" ");
  execFileSync(initdb, ["-D", data, ...initial], options);
  const postgres = join(dirname(initdb), "postgres");
  execFileSync(postgres, ["--single", "-F", "-D", data, "postgres"], {
    ...options,
    input: "CREATE DATABASE shop",
    stdio: "pipe",
  });

  const port = await freePort();
  const settings = ["--timezone=Pacific/Auckland", "--datestyle=German", "--bytea-output=escape"];
  const command = [
    postgres,
    "-F",
    "-D",
    data,
    "-h",
    LOGIN.host,
    "-p",
    String(port),
    "-k",
    folder,
    ...settings,
  ];
  async function run(sql: string) {
    const client = new pg.Client({ ...LOGIN, port });
    await client.connect();
    const { rows } = await client.query({ text: sql, rowMode: "array" }).finally(() => client.end());
    return String(rows?.[0]?.[0]);
  }
  return serve(command, "SIGQUIT", { port, folder, run });
}

export async function startMariadb() {
  // Asked for its version, this script would set about installing.
  const [install] = executables("mariadb-install-db");
  const mariadbd = findProgram("mariadbd", "/usr/sbin/mariadbd");
  if (!install || !mariadbd) return undefined;
  const { folder, data, options } = prepare();
  const common = ["--no-defaults", `--datadir=${data}`, `--tmpdir=${folder}`, "--innodb-log-file-size=4M"];
  execFileSync(install, [...common, "--skip-test-db", "--skip-name-resolve"], { ...options, stdio: "pipe" });
  const initial = `CREATE DATABASE shop CHARACTER SET utf8mb4;
CREATE USER owner@'%' IDENTIFIED BY '${PASSWORD}';
GRANT ALL ON *.* TO owner@'%';`;
  writeFileSync(join(folder, "initial.sql"), initial, { mode: 0o644 });

  const port = await freePort();
  const address = [`--bind-address=${LOGIN.host}`, `--port=${port}`, `--socket=${folder}/socket`];
  const command = [
    mariadbd,
    ...common,
    ...address,
    `--init-file=${folder}/initial.sql`,
    "--default-time-zone=+12:00",
  ];
  async function run(sql: string) {
    const client = await mysql.createConnection({
      ...LOGIN,
      port,
      multipleStatements: true,
      rowsAsArray: true,
    });
    const [rows] = await client.query(sql).finally(() => client.end());
    return String((rows as unknown[][])[0]?.[0]);
  }
  return serve(command, "SIGKILL", { port, folder, run });
}
