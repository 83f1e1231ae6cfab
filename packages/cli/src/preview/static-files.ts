import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { contains, realPath } from "@shedu/engine/host";
import { lookup } from "mrmime";

export type Found = { redirect: string } | { type: string; body: Buffer };

function decodePath(pathname: string): string | undefined {
  try {
    const path = decodeURIComponent(pathname);
    return /[\0\\]|\/\.shedu-/.test(path) ? undefined : path;
  } catch {
    return undefined;
  }
}

/** What a URL's path names in the output folder, as a static host would have it. Nothing outside it is ever found. */
export function findFile(output: string, pathname: string): Found | undefined {
  const path = decodePath(pathname);
  if (path === undefined) return undefined;
  // The page `guide` comes before the folder of the pages under it.
  let folder: Found | undefined;
  for (const candidate of path.endsWith("/") ? [`${path}index.html`] : [path, `${path}.html`]) {
    const file = realPath(join(output, candidate));
    try {
      if (!contains(output, file)) return undefined;
      if (statSync(file).isDirectory()) {
        folder = { redirect: `/${pathname.replace(/^\/+/, "")}/` };
        continue;
      }
      const type = lookup(candidate) ?? "application/octet-stream";
      return { type: type.startsWith("text/") ? `${type}; charset=utf-8` : type, body: readFileSync(file) };
    } catch {
      // Not there: try the next spelling.
    }
  }
  return folder;
}
