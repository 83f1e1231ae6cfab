import { posix } from "node:path";
import { pathToFileURL } from "node:url";
import { type Context, type Hook, hook } from "@shedu/engine";
import { likelyFolders, MANIFESTS } from "./layout.js";

const MARKS = [...MANIFESTS, ".git/HEAD", ".git"];
const ABOVE = [".", "..", "../..", "../../.."];

/** The config names these folders, so the limits on what a page may read are not theirs. */
export const urlOf = (path: string, context: Context): URL => pathToFileURL(context.absolutePath(path));

/** The root of the Python project, from the source folder. */
export const projectRoot = (context: Context): string =>
  ABOVE.find((folder) => MARKS.some((mark) => context.exists(posix.join(folder, mark)))) ?? "..";

/** Where a project keeps its packages, for a config that does not say. */
export function likelyPaths(context: Context): string[] {
  const root = projectRoot(context);
  const manifest = posix.join(root, "pyproject.toml");
  const text = context.exists(manifest) ? context.readText(urlOf(manifest, context)) : "";
  return [...new Set(likelyFolders(text).map((folder) => posix.join(root, folder)))];
}

/** What a plugin was told of the site's Python, so that the others need not be told again. */
export const pythonSetup: Hook<{ paths?: string[]; python?: string }> = hook("shedu/python-setup");
