import { connect } from "node:net";
import type * as mysql from "mysql2";
import type { Server } from "../connection.js";
import { hexadecimal, type Query, type Rows } from "../query.js";
import type { ServerSession } from "./server.js";

/** The protocol's codes for integers, floats and decimals; and for bits, blobs, strings and geometry. */
const NUMERIC = new Set([0, 1, 2, 3, 4, 5, 8, 9, 246]);
const MAY_BE_BYTES = new Set([15, 16, 249, 250, 251, 252, 253, 254, 255]);
const BINARY_CHARSET = 63;

const SOCKET = ["unix_socket", "socketPath"];
/** Not all of the driver's options, since some would undo what is promised here. The charset is always UTF-8. */
const PARAMETERS = [...SOCKET, "ssl", "charset"];

function sslOf(text = "false"): mysql.ConnectionOptions["ssl"] {
  if (text === "false") return undefined;
  return text === "true" ? {} : text.startsWith("{") ? JSON.parse(text) : text;
}

function textOf(value: Buffer | null, field: mysql.FieldPacket | undefined): string | null {
  if (value === null) return null;
  const isBytes = field?.characterSet === BINARY_CHARSET && MAY_BE_BYTES.has(field.columnType ?? 0);
  return isBytes ? hexadecimal(value) : value.toString();
}

export function openMysql(
  driver: typeof mysql,
  server: Server,
  { sql, limit, timeout }: Query,
): ServerSession {
  const { user, password, host = "localhost", port = 3306, database, parameters } = server;
  const unknown = [...parameters.keys()].find((name) => !PARAMETERS.includes(name));
  if (unknown) throw new Error(`"${unknown}" is not one of the parameters ${PARAMETERS.join(", ")}`);
  const ssl = sslOf(parameters.get("ssl"));
  const path = SOCKET.map((name) => parameters.get(name)).find(Boolean);
  // The driver's own `destroy` waits for the server, which may be sending rows for ever.
  const stream = path ? connect(path) : connect({ port, host, noDelay: true });
  const connection = driver.createConnection({
    stream,
    user,
    password,
    host,
    database,
    ssl,
    charset: "utf8mb4",
  });
  return {
    async begin(): Promise<void> {
      connection.on("error", () => {});
      const session = connection.promise();
      await session.query("SET time_zone = '+00:00'");
      // The server's timeout ends a query that the client has given up. MariaDB and MySQL each have their own.
      await session
        .query(`SET max_statement_time = ${timeout + 1}`)
        .catch(() => session.query(`SET max_execution_time = ${Math.ceil(timeout * 1000) + 1000}`));
      await session.query("SET SESSION TRANSACTION READ ONLY");
      await session.query("START TRANSACTION READ ONLY");
    },

    fetch: () =>
      new Promise((resolve, reject) => {
        let fields: mysql.FieldPacket[] = [];
        const rows: Rows["rows"] = [];
        const finish = (): void =>
          resolve({
            columns: fields.map(({ name, columnType = 0 }) => ({ name, isNumeric: NUMERIC.has(columnType) })),
            rows,
          });
        connection.on("error", reject);
        connection
          .query({ sql, rowsAsArray: true, typeCast: false })
          .on("fields", (received: mysql.FieldPacket[] | undefined) => {
            fields = received ?? [];
          })
          .on("result", (row: unknown) => {
            if (!Array.isArray(row)) reject(new Error("it has no columns"));
            else if (
              rows.length <= limit &&
              rows.push(row.map((value, index) => textOf(value, fields[index]))) > limit
            )
              finish();
          })
          .on("error", reject)
          .on("end", finish);
      }),

    close(): void {
      connection.destroy();
      stream.destroy();
    },
  };
}
