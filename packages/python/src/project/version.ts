import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { likelyFolders } from "./layout.js";

/** The text of a file, if there is one. */
type Read = (path: string) => string | undefined;

const ASSIGNED =
  /^(?:\w+\s*=\s*)*(?:__version__|VERSION|version)\s*(?::\s*\w+\s*)?=(?:\s*\w+\s*=)*\s*u?["']([^"'\n]+)["']\s*(?:#.*)?$/m;

/** The version that a module assigns, or imports from another in its package. */
function inModule(file: string, read: Read, depth = 0): string | undefined {
  const text = read(file) ?? "";
  const from = /^from\s+[\w.]*\.(\w+)\s+import\s+(?:\([^)]*|.*)\b__version__\b/m.exec(text)?.[1];
  const other = from && depth < 3 ? join(dirname(file), `${from}.py`) : undefined;
  return ASSIGNED.exec(text)?.[1] ?? (other && inModule(other, read, depth + 1));
}

function inPackage(name: string, folders: string[], read: Read): string | undefined {
  const stems = folders.map((folder) => join(folder, ...name.split(".")));
  const files = stems.flatMap((stem) => [join(stem, "__init__.py"), `${stem}.py`]);
  return files.reduce<string | undefined>((found, file) => found ?? inModule(file, read), undefined);
}

/** As setuptools-scm counts: the last tag, or after that a development version of the next. */
function fromTags(root: string, read: Read): string | undefined {
  const packaged = /^Version: (.+)/m.exec(read(join(root, "PKG-INFO")) ?? "")?.[1];
  if (packaged) return packaged;
  try {
    const command = ["describe", "--tags", "--long", "--always", "--match", "*[0-9]*"];
    const described = execFileSync("git", command, { cwd: root, encoding: "utf8", stdio: "pipe" }).trim();
    const [, tag, distance, commit] = /^\D*(.+)-(\d+)-(g\w+)$/.exec(described) ?? [];
    if (tag === undefined) return `0.1.dev0+g${described}`;
    return distance === "0"
      ? tag
      : `${tag.replace(/\d+$/, (last) => `${Number(last) + 1}`)}.dev${distance}+${commit}`;
  } catch {
    return undefined;
  }
}

function parsed(text: string): unknown {
  const { parse }: typeof import("smol-toml") = createRequire(import.meta.url)("smol-toml");
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

/** A file that a manifest names is a module, or has one word. */
const inNamedFile = (file: string, read: Read): string | undefined =>
  file.endsWith(".py") ? inModule(file, read) : /^\S+$/.exec(read(file)?.trim() ?? "")?.[0];

function inPyproject(text: string, root: string, read: Read): string | undefined {
  const manifest = parsed(text);
  const at = (path: string): unknown => path.split(".").reduce((table, key) => Object(table)[key], manifest);
  const first = (...paths: string[]): string | undefined =>
    paths.flatMap(at).find((value) => typeof value === "string");
  const isTagged =
    at("tool.setuptools_scm") !== undefined ||
    /^(vcs|scm)$/.test(first("tool.hatch.version.source", "tool.pdm.version.source") ?? "");
  const stated = first("project.version", "tool.poetry.version");
  if (stated !== undefined || isTagged) return stated ?? fromTags(root, read);
  const file = first(
    "tool.hatch.version.path",
    "tool.pdm.version.path",
    "tool.setuptools.dynamic.version.file",
  );
  if (file) return inNamedFile(join(root, file), read);
  const module =
    first("tool.setuptools.dynamic.version.attr")?.replace(/\.\w+$/, "") ??
    first("tool.flit.module.name", "project.name")?.replaceAll("-", "_");
  const folders = likelyFolders(text).map((folder) => join(root, folder));
  return module && inPackage(module, folders, read);
}

/** The version that a manifest, a module or a file of one word gives or leads to. None of the project's code is run. */
export function readVersion(file: string, read: Read): string | undefined {
  const [text, root] = [read(file), dirname(file)];
  if (text === undefined) return undefined;
  if (file.endsWith(".toml")) return inPyproject(text, root, read);
  if (basename(file) === "setup.py")
    return /\bversion\s*=\s*["'](\d[^"']*)["']/.exec(text)?.[1] ?? inModule(file, read);
  if (!file.endsWith(".cfg")) return inNamedFile(file, read);
  const [, way, value] = /^version\s*=\s*(?:(attr|file):\s*)?(\S+)/m.exec(text) ?? [];
  if (way === undefined || value === undefined) return value;
  return way === "file"
    ? inNamedFile(join(root, value), read)
    : inPackage(value.replace(/\.\w+$/, ""), [join(root, "src"), root], read);
}
