import { existsSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { decode } from "@shedu/engine/host";

/**
 * The version of a Python project, read without running its code. `file` is its `pyproject.toml`, `setup.cfg` or
 * `setup.py`, or a module that sets `__version__`. A version that comes from Git's tags is worked out from them.
 *
 * @example
 * ```ts
 * const version = await projectVersion(new URL("../pyproject.toml", import.meta.url));
 * ```
 */
export async function projectVersion(file: URL): Promise<string> {
  const [{ readVersion }, { noteRead }] = await Promise.all([
    import("@shedu/python"),
    import("./observe.js"),
  ]);
  const version = readVersion(fileURLToPath(file), (path) => {
    noteRead(path);
    return existsSync(path) && statSync(path).isFile() ? decode(readFileSync(path)).text : undefined;
  });
  if (version === undefined) throw new Error(`No version can be told from ${fileURLToPath(file)}.`);
  return version;
}
