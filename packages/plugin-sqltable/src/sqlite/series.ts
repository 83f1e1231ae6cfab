// The table `generate_series(start, stop, step)`, which SQLite's shell adds to the library.
import type { Database, Sqlite3Static as Sqlite, sqlite3_module } from "@sqlite.org/sqlite-wasm";

const SCHEMA = "CREATE TABLE x (value, start HIDDEN, stop HIDDEN, step HIDDEN)";
const ARGUMENTS = [1, 2, 3];
const POINTER_SIZE = 4;
const DEFAULT_STOP = 0xffff_ffffn;

/** A row, in the order of the columns. */
type Row = [value: bigint, start: bigint, stop: bigint, step: bigint];

/** The package's types leave out these methods of `sqlite3_index_info`, and the `$` before its members. */
interface IndexInfo {
  $nConstraint: number;
  $idxNum: number;
  $estimatedCost: number;
  nthConstraint(index: number): { $iColumn: number; $op: number; $usable: number };
  nthConstraintUsage(index: number): { $argvIndex: number; $omit: number };
}

/** Asks for the arguments that the query gives. A bit of the plan's number says whether each is there. */
function plan(info: IndexInfo, { capi }: Sqlite): ReturnType<sqlite3_module["xBestIndex"]> {
  const constraints = Array.from({ length: info.$nConstraint }, (_, index) => info.nthConstraint(index));
  let count = 0;
  for (const column of ARGUMENTS) {
    const given = constraints.filter(
      ({ $iColumn, $op }) => $iColumn === column && $op === capi.SQLITE_INDEX_CONSTRAINT_EQ,
    );
    if (given.length === 0) continue;
    const usable = given.find(({ $usable }) => $usable);
    if (!usable) return capi.SQLITE_CONSTRAINT;
    Object.assign(info.nthConstraintUsage(constraints.indexOf(usable)), { $argvIndex: ++count, $omit: 1 });
    info.$idxNum |= 1 << column;
  }
  info.$estimatedCost = 1000;
  return info.$idxNum & (1 << 1) ? capi.SQLITE_OK : capi.SQLITE_ERROR;
}

export function addSeries(sqlite: Sqlite, database: Database): void {
  const { capi, wasm } = sqlite;
  const OK = capi.SQLITE_OK;
  const rows = new Map<number, Row>();
  const rowAt = (cursor: number): Row => rows.get(cursor) ?? [1n, 1n, 0n, 1n];
  const create = (pointer: number, struct: { pointer: number }): typeof OK => {
    wasm.pokePtr(pointer, struct.pointer);
    return OK;
  };

  const methods: Partial<sqlite3_module> = {
    xConnect(connection, _data, _count, _values, pointer) {
      capi.sqlite3_declare_vtab(connection, SCHEMA);
      return create(pointer, new capi.sqlite3_vtab());
    },
    xDisconnect: () => OK,
    xBestIndex: (_, info) => plan(new capi.sqlite3_index_info(info) as unknown as IndexInfo, sqlite),
    xOpen(_, pointer) {
      wasm.pokePtr(pointer, wasm.alloc(POINTER_SIZE));
      return OK;
    },
    xClose(cursor) {
      rows.delete(cursor);
      wasm.dealloc(cursor);
      return OK;
    },
    xFilter(cursor, given, _name, count, pointers) {
      const values = Array.from({ length: count }, (_, index) =>
        wasm.peekPtr(pointers + index * POINTER_SIZE),
      );
      rows.delete(cursor);
      if (values.some((value) => capi.sqlite3_value_type(value) === capi.SQLITE_NULL)) return OK;
      const numbers = values.map((value) => capi.sqlite3_value_int64(value));
      const [start = 0n, stop = DEFAULT_STOP, step] = ARGUMENTS.map((column) =>
        given & (1 << column) ? numbers.shift() : undefined,
      );
      rows.set(cursor, [start, start, stop, step || 1n]);
      return OK;
    },
    xNext(cursor) {
      const row = rowAt(cursor);
      row[0] += row[3];
      return OK;
    },
    xEof(cursor) {
      const [value, , stop, step] = rowAt(cursor);
      return (step > 0n ? value > stop : value < stop) ? 1 : 0;
    },
    xColumn(cursor, context, column) {
      capi.sqlite3_result_int64(context, rowAt(cursor)[column] ?? 0n);
      return OK;
    },
    xRowid(cursor, pointer) {
      wasm.poke64(pointer, rowAt(cursor)[0]);
      return OK;
    },
  };
  const module = new capi.sqlite3_module() as sqlite3_module & { installMethods(methods: object): void };
  module.installMethods(methods);
  capi.sqlite3_create_module(database, "generate_series", module, 0);
}
