import { posix } from "node:path";
import { pathToFileURL } from "node:url";
import type { Context } from "@shedu/engine";

const MARKS = ["pyproject.toml", "setup.cfg", "setup.py", ".git/HEAD", ".git"];
const ABOVE = [".", "..", "../..", "../../.."];

/** The config names these folders, so the limits on what a page may read are not theirs. */
export const urlOf = (path: string, context: Context): URL => pathToFileURL(context.absolutePath(path));

/** The root of the Python project, from the source folder. */
export const projectRoot = (context: Context): string =>
  ABOVE.find((folder) => MARKS.some((mark) => context.exists(posix.join(folder, mark)))) ?? "..";

/** The keys with which setuptools, Poetry, PDM and maturin say where packages are, and the one with which Hatch lists them. */
const FOLDER =
  /^\s*(?:where\s*=\s*\[\s*|(?:package-dir|python-source|module-root)\s*=\s*(?:\{\s*""\s*=\s*)?|""\s*=\s*|.*\bfrom\s*=\s*)["']([\w./-]+)["']/gm;
const PACKAGE = /^\s*packages\s*=\s*\[\s*["']([\w./-]+)\/\w+["']/gm;

/** Where a project keeps its packages, for a config that does not say. */
export function likelyPaths(context: Context): string[] {
  const root = projectRoot(context);
  const manifest = posix.join(root, "pyproject.toml");
  const text = context.exists(manifest) ? context.readText(urlOf(manifest, context)) : "";
  const declared = [...text.matchAll(FOLDER), ...text.matchAll(PACKAGE)].flatMap(
    ([, folder]) => folder ?? [],
  );
  return [...new Set([...declared, "src", "."].map((folder) => posix.join(root, folder)))];
}
