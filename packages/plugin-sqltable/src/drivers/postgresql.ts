import type * as pg from "pg";
import type { Server } from "../connection.js";
import type { Query, Rows } from "../query.js";
import type { ServerSession } from "./server.js";

const BOOLEAN = 16;
const BYTES = 17;
/** The ids of bigint, smallint, integer, real, double precision and numeric. */
const NUMERIC = new Set([20, 21, 23, 700, 701, 1700]);

/** Values stay as the server writes them, but for two types whose spelling is PostgreSQL's alone. */
function parserOf(type: number): (text: string) => string {
  if (type === BOOLEAN) return (text) => String(text === "t");
  return type === BYTES ? (text) => text.replace("\\x", "0x") : (text) => text;
}

/** `pg` reads its other settings, such as `sslmode`, only from a URL. */
function urlOf({ user, password, host, port, parameters }: Server): string {
  const search = new URLSearchParams(parameters);
  for (const [key, value] of Object.entries({ user, password, host, port }))
    if (value !== undefined) search.set(key, String(value));
  return `postgresql:///?${search}`;
}

export function openPostgresql(
  driver: typeof pg,
  server: Server,
  { sql, limit, timeout }: Query,
): ServerSession {
  const client = new driver.Client({ connectionString: urlOf(server), types: { getTypeParser: parserOf } });
  // No URL can give `pg` a name with `#` or `?` in it, and a URL overrides the option `database`.
  if (server.database) Reflect.get(client, "connectionParameters").database = server.database;
  client.on("error", () => {});
  return {
    async begin(): Promise<void> {
      await client.connect();
      // The server's timeout ends a query that the client has given up. The SELECT makes READ ONLY final.
      await client.query(
        `BEGIN READ ONLY; SET LOCAL statement_timeout = ${Math.ceil(timeout * 1000) + 1000};
        SET LOCAL TIME ZONE 'UTC'; SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres;
        SET LOCAL extra_float_digits = 1; SET LOCAL bytea_output = hex;
        SET LOCAL standard_conforming_strings = on; SET LOCAL client_encoding = 'UTF8'; SELECT`,
      );
    },

    fetch: () =>
      new Promise((resolve, reject) => {
        // With `rows`, the server takes only one statement, and sends that many rows at a time.
        const config = { text: sql, rowMode: "array", rows: Math.min(limit + 1, 2 ** 30) };
        const query = new driver.Query<Array<string | null>>(config);
        const rows: Rows["rows"] = [];
        const finish = (result: { fields: pg.FieldDef[] } | undefined): void => {
          const fields = result?.fields ?? [];
          resolve({
            columns: fields.map(({ name, dataTypeID }) => ({ name, isNumeric: NUMERIC.has(dataTypeID) })),
            rows,
          });
        };
        query.on("row", (row, result) => rows.length <= limit && rows.push(row) > limit && finish(result));
        query.on("end", finish).on("error", reject);
        client.query(query);
      }),

    close(): void {
      client.end().catch(() => {});
      client.connection.stream.destroy();
    },
  };
}
