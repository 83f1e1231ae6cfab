import type { Page } from "@shedu/engine";

async function filesOf(pattern: string, page: Page): Promise<string[]> {
  const path = page.resolvePath(pattern).replace(/\/$/, "");
  if (page.exists(path)) return [path];
  const { default: picomatch } = await import("picomatch");
  const { base, glob } = picomatch.scan(pattern);
  const folder = page.resolvePath(base || ".").replace(/\/$/, "");
  if (!glob) return page.list(folder);
  const matches = picomatch(glob, { dot: true });
  return page.list(folder).filter((file) => matches(folder === "." ? file : file.slice(folder.length + 1)));
}

/** What `deps` stands for now: files, as paths from the source folder, and variables, with their `$`. */
export async function listDependencies(patterns: readonly string[], page: Page): Promise<string[]> {
  const found: string[] = [];
  for (const pattern of patterns) {
    const names = /^\$\w+$/.test(pattern) ? [pattern] : await filesOf(pattern, page);
    if (names.length === 0) page.warn(`"${pattern}" in "deps" matches no file.`, { rule: "missing-file" });
    found.push(...names);
  }
  return found;
}
