// Where an interpreter keeps its packages, told from the files around it. Asking it would be running it.
import { delimiter, dirname, join, posix } from "node:path";
import type { Context } from "@shedu/engine";
import { projectRoot, urlOf } from "./site.js";

const IS_WINDOWS = process.platform === "win32";
const VERSIONS = Array.from({ length: 12 }, (_, index) => `python3.${19 - index}`);

function candidates(python: string | undefined, context: Context): string[] {
  if (python && /[\\/]/.test(python)) return [context.absolutePath(python)];
  const inside = IS_WINDOWS ? "Scripts" : "bin";
  const environments = python
    ? []
    : [
        context.environment("VIRTUAL_ENV") ?? [],
        context.absolutePath(posix.join(projectRoot(context), ".venv")),
      ].flat();
  const folders = [
    ...environments.map((folder) => join(folder, inside)),
    ...(context.environment("PATH") ?? "").split(delimiter),
  ];
  const name = IS_WINDOWS ? `${python ?? "python"}.exe` : (python ?? "python3");
  return folders.filter(Boolean).map((folder) => join(folder, name));
}

/** The interpreter to run: the one that the config names, or the project's environment, or the first on the path. */
export const interpreterOf = (python: string | undefined, context: Context): string | undefined =>
  candidates(python, context).find((path) => context.exists(path));

function foldersBeside(interpreter: string, context: Context): string[] {
  const prefix = dirname(dirname(interpreter));
  const settings = join(prefix, "pyvenv.cfg");
  const text = context.exists(settings) ? context.readText(urlOf(settings, context)) : undefined;
  const home = /^home\s*=\s*(.+)/m.exec(text ?? "")?.[1]?.trim() ?? dirname(interpreter);
  if (IS_WINDOWS) return [join(home, "Lib"), join(text ? prefix : home, "Lib", "site-packages")];

  const base = dirname(home);
  const named = /^version(?:_info)?\s*=\s*(\d+\.\d+)/m.exec(text ?? "")?.[1];
  const version = named
    ? `python${named}`
    : VERSIONS.find((name) => context.exists(join(base, "lib", name, "os.py")));
  if (!version) return [];
  const own = [join(base, "lib", version), join(prefix, "lib", version, "site-packages")];
  const debian = [join(base, "local/lib", version, "dist-packages"), join(base, "lib/python3/dist-packages")];
  return text ? own : [...own, ...debian];
}

/** The standard library's folder, and those of installed packages. A launcher, such as pyenv's, is passed over. */
export function installedPaths(python: string | undefined, context: Context): string[] {
  for (const interpreter of candidates(python, context)) {
    const folders = context.exists(interpreter) ? foldersBeside(interpreter, context) : [];
    if (folders.length > 0) return folders.map((folder) => folder.replaceAll("\\", "/"));
  }
  return [];
}
