import { createHash } from "node:crypto";
import type { Database, SqlValue } from "@sqlite.org/sqlite-wasm";

const bytesOf = (value: SqlValue): Buffer =>
  value instanceof Uint8Array ? Buffer.from(value) : Buffer.from(String(value));

/** JavaScript's patterns include the shell's, but with Unicode on they refuse a needless backslash. */
function compile(pattern: string, flags: string): RegExp {
  try {
    return new RegExp(pattern, `su${flags}`);
  } catch {
    return new RegExp(pattern, `s${flags}`);
  }
}

/** Adds functions that are no part of SQLite, but that its shell has. Each gives NULL for NULL. */
export function addShellFunctions(database: Database): void {
  const define = (name: string, arity: number, compute: (...values: Buffer[]) => SqlValue): void => {
    database.createFunction(name, {
      arity,
      deterministic: true,
      innocuous: true,
      xFunc: (_: number, ...values: SqlValue[]) =>
        values.includes(null) ? null : compute(...values.map(bytesOf)),
    });
  };
  const matcher =
    (flags: string) =>
    (pattern: Buffer, text: Buffer): number =>
      Number(compile(String(pattern), flags).test(String(text)));
  const sha3 = (bytes: Buffer, bits?: Buffer): Uint8Array =>
    Uint8Array.from(
      createHash(`sha3-${bits ?? 256}`)
        .update(bytes)
        .digest(),
    );

  define("regexp", 2, matcher(""));
  define("regexpi", 2, matcher("i"));
  define("sha3", 1, sha3);
  define("sha3", 2, sha3);
}
