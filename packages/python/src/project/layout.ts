/** The files that stand at the root of a Python project. */
export const MANIFESTS: readonly string[] = ["pyproject.toml", "setup.cfg", "setup.py"];

/** The keys with which setuptools, Poetry, PDM and maturin say where packages are, and the one with which Hatch lists them. */
const FOLDER =
  /^\s*(?:where\s*=\s*\[\s*|(?:package-dir|python-source|module-root)\s*=\s*(?:\{\s*""\s*=\s*)?|""\s*=\s*|.*\bfrom\s*=\s*)["']([\w./-]+)["']/gm;
const PACKAGE = /^\s*packages\s*=\s*\[\s*["']([\w./-]+)\/\w+["']/gm;

/** Where a project with this `pyproject.toml` may keep its packages, from its root. */
export function likelyFolders(manifest: string): string[] {
  const declared = [...manifest.matchAll(FOLDER), ...manifest.matchAll(PACKAGE)];
  return [...new Set([...declared.flatMap(([, folder]) => folder ?? []), "src", "."])];
}
