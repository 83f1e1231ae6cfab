// SQLite as WebAssembly has no files. This gives it one database with its journal and log, to read piece by piece.
import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import type { Sqlite3Static as Sqlite } from "@sqlite.org/sqlite-wasm";

/** A log's header changes when it starts over. Until then, what is added to it disturbs no reader. */
const LOG_HEADER = 32;

const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

function openIfThere(path: string): number | undefined {
  try {
    return openSync(path, "r");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

function startOf(path: string, length: number): string {
  const [descriptor, bytes] = [openIfThere(path), Buffer.alloc(length)];
  if (descriptor === undefined) return "";
  readSync(descriptor, bytes);
  closeSync(descriptor);
  return bytes.toString("hex");
}

/** Differs from before if a reader may have seen parts of two versions of a database. */
export function stateOf(file: string): string {
  const { size, mtimeNs, ino } = statSync(file, { bigint: true });
  return [size, mtimeNs, ino, startOf(file, 100), startOf(`${file}-wal`, LOG_HEADER)].join();
}

/** Registers a file system in which `file` is called `database`, and nothing can be written. Returns its name. */
export function installDisk({ capi, wasm, vfs }: Sqlite, file: string): string {
  const { SQLITE_OK: OK, SQLITE_READONLY: READONLY } = capi;
  const pathOf = (name: number): string =>
    file + (/-(wal|journal)$/.exec(wasm.cstrToJs(name) ?? "")?.[0] ?? "");
  /** By SQLite's handle. A log that is not there reads as an empty one. */
  const descriptors = new Map<number, number | undefined>();
  const answer = (pointer: number, value: number): typeof OK => {
    wasm.poke32(pointer, value);
    return OK;
  };

  const io = new capi.sqlite3_io_methods();
  Object.assign(io, { $iVersion: 1 });
  vfs.installVfs({
    io: {
      struct: io,
      methods: {
        xRead(handle, buffer, length, offset) {
          const descriptor = descriptors.get(handle);
          const bytes = wasm.heap8u().subarray(buffer, buffer + length);
          const count = descriptor === undefined ? 0 : readSync(descriptor, bytes, 0, length, offset);
          bytes.fill(0, count);
          return count < length ? capi.SQLITE_IOERR_SHORT_READ : OK;
        },
        xFileSize(handle, pointer) {
          const descriptor = descriptors.get(handle);
          wasm.poke64(pointer, BigInt(descriptor === undefined ? 0 : fstatSync(descriptor).size));
          return OK;
        },
        xClose(handle) {
          const descriptor = descriptors.get(handle);
          if (descriptor !== undefined) closeSync(descriptor);
          descriptors.delete(handle);
          return OK;
        },
        xWrite: () => READONLY,
        xTruncate: () => READONLY,
        xSync: () => OK,
        xLock: () => OK,
        xUnlock: () => OK,
        xCheckReservedLock: (_, pointer) => answer(pointer, 0),
        xFileControl: () => capi.SQLITE_NOTFOUND,
        xDeviceCharacteristics: () => OK,
      },
    },
  });

  // Time and randomness come from the built-in file system.
  const builtIn = new capi.sqlite3_vfs(capi.sqlite3_vfs_find("unix-none"));
  const disk = new capi.sqlite3_vfs();
  for (const member of ["$xRandomness", "$xSleep", "$xCurrentTime", "$xCurrentTimeInt64"])
    Reflect.set(disk, member, Reflect.get(builtIn, member));
  Object.assign(disk, { $iVersion: 2, $szOsFile: builtIn.$szOsFile, $mxPathname: builtIn.$mxPathname });
  const name = `disk-${disk.pointer}`;
  vfs.installVfs({
    vfs: {
      struct: disk,
      name,
      methods: {
        xOpen(_, path, handle, _flags, flagsPointer) {
          // Without a path it would be a temporary file, and SQLite keeps those in memory.
          if (!path) return capi.SQLITE_CANTOPEN;
          descriptors.set(handle, openIfThere(pathOf(path)));
          new capi.sqlite3_file(handle).$pMethods = io.pointer;
          return flagsPointer ? answer(flagsPointer, capi.SQLITE_OPEN_READONLY) : OK;
        },
        xAccess: (_, path, _flags, pointer) => answer(pointer, Number(sizeOf(pathOf(path)) > 0)),
        xDelete: () => OK,
        xFullPathname(_, path, length, pointer) {
          wasm.cstrncpy(pointer, path, length);
          return OK;
        },
      },
    },
  });
  return name;
}
