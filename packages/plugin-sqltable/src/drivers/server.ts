import { createRequire } from "node:module";
import type { Page } from "@shedu/engine";
import type { Server } from "../connection.js";
import { type Query, QueryFault, type Rows, timedOut } from "../query.js";
import { offsetOfCulprit } from "./culprit.js";
import { openMysql } from "./mysql.js";
import { openPostgresql } from "./postgresql.js";

/** One connection, for one query. Its transaction is read-only, and is never committed. */
export interface ServerSession {
  begin(): Promise<unknown>;
  fetch(): Promise<Rows>;
  /** Hangs up at once, whatever is under way. */
  close(): void;
}

/** The site's own copy of a driver, or else one that is installed beside Shedu. */
function load<Module>(name: string, page: Page): Module {
  for (const from of [page.absolutePath("shedu.config.js"), import.meta.url]) {
    const require = createRequire(from);
    try {
      require.resolve(name);
    } catch {
      continue;
    }
    return require(name);
  }
  throw new QueryFault(
    "missing-driver",
    `This database needs the package "${name}". Run: npm install -D ${name}`,
  );
}

function causeOf(error: unknown): string {
  if (error instanceof AggregateError) return causeOf(error.errors[0]);
  return (error instanceof Error ? error.message : String(error)).replace(/\.$/, "");
}

/** PostgreSQL counts characters from 1. */
function offsetOf(error: unknown, sql: string): number | undefined {
  const position = Number(Object(error).position);
  return position > 0
    ? [...sql].slice(0, position - 1).join("").length
    : offsetOfCulprit(causeOf(error), sql);
}

export async function queryServer(typed: Server, query: Query, page: Page): Promise<Rows> {
  page.alwaysRerun();
  const isMysql = typed.dialect === "mysql";
  const password = typed.password ?? process.env[isMysql ? "MYSQL_PWD" : "PGPASSWORD"];
  const server = { ...typed, password };
  const describe = (error: unknown): string =>
    password ? causeOf(error).replaceAll(password, "***") : causeOf(error);
  const cannotConnect = (cause: string): QueryFault =>
    new QueryFault("bad-connection", `Cannot connect to ${server.name}: ${cause}.`);

  let session: ServerSession | undefined;
  let isConnected = false;
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<never>((_, reject) => {
    const late = (): void =>
      reject(isConnected ? timedOut(query) : cannotConnect(`no answer in ${query.timeout} s`));
    timer = setTimeout(late, query.timeout * 1000);
  });
  try {
    session = isMysql
      ? openMysql(load("mysql2", page), server, query)
      : openPostgresql(load("pg", page), server, query);
    await Promise.race([session.begin(), deadline]);
    isConnected = true;
    return await Promise.race([session.fetch(), deadline]);
  } catch (error) {
    if (error instanceof QueryFault) throw error;
    if (!isConnected) throw cannotConnect(describe(error));
    throw new QueryFault("query-failed", `The query failed: ${describe(error)}.`, offsetOf(error, query.sql));
  } finally {
    clearTimeout(timer);
    session?.close();
  }
}
