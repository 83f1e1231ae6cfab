import { posix } from "node:path";
import type { Comment, Item, Module } from "../model.js";

/** How many folders all the paths start with. */
function sharedDepth(paths: string[][]): number {
  let depth = 0;
  while (paths.every((parts) => depth < parts.length - 1 && parts[depth] === paths[0]?.[depth])) depth++;
  return depth;
}

/**
 * Groups an entry point's exports by the file or folder that declares them, just under the folder that holds them
 * all. A folder's comment is that of its `index` file, and the entry point's is that of its own.
 */
export function modulesOf(
  entry: string,
  entryFile: string,
  items: Item[],
  commentOf: (file: string) => Comment | undefined,
): Module[] {
  const own: Module = { name: entry, entry, comment: commentOf(entryFile), items: [] };
  const files = [entryFile, ...items.flatMap(({ file, isAlias }) => (isAlias ? [] : file))];
  const depth = sharedDepth(files.map((file) => file.split("/")));
  const modules = new Map<string, Module>();
  for (const item of items) {
    const path = item.file
      .split("/")
      .slice(0, depth + 1)
      .join("/");
    const name = `${entry}/${posix.basename(path).replace(/(\.d)?\.[cm]?[jt]sx?$/, "")}`;
    const comment = (): Comment | undefined =>
      [path, `${path}/index.ts`, `${path}/src/index.ts`, item.file].flatMap(
        (file) => commentOf(file) ?? [],
      )[0];
    const module =
      item.file === entryFile ? own : (modules.get(name) ?? { name, entry, comment: comment(), items: [] });
    if (module !== own) modules.set(name, module);
    module.items.push(item);
  }
  return [own, ...[...modules.values()].sort((left, right) => (left.name < right.name ? -1 : 1))];
}
