import { type Stats, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, type Page } from "@shedu/engine";
import type { Example } from "../example.js";
import type { Language } from "../languages.js";
import type { FileUse } from "../protocol.js";
import { FIXED_VARIABLES } from "./environment.js";
import { OWN_FOLDER } from "./paths.js";

/** These differ from one shell to the next. To depend on them would be never to hit the cache. */
const SHELL_VARIABLES = new Set(["PATH", "PWD", "OLDPWD", "SHLVL", "_"]);

/** Libraries look at hundreds of time zones and fonts, which would tie the cache to one machine. */
const SYSTEM_FOLDERS = ["/dev", "/proc", "/sys", "/usr/share"];

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Python and Node round a file's time differently. */
const isUnchanged = ({ changed }: FileUse, stats: Stats | undefined): boolean =>
  Math.abs((stats?.ctimeMs ?? 0) - (changed ?? 0)) < 0.01;

/** Runs a read that is made only to be recorded, and so may be refused. */
function attempt(read: () => unknown): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

function recordFile(use: FileUse, page: Page): void {
  const { access, path } = use;
  const stats = statOf(path);
  if (access === "list") attempt(() => page.list(path));
  else if (stats && !stats.isFile()) return;
  else if (access === "exists" && isUnchanged(use, stats)) page.exists(path);
  // `track` distrusts a file that is newer than the step. This one is known to be as the example saw it.
  else if (stats && isUnchanged(use, stats)) attempt(() => page.readBytes(pathToFileURL(path)));
  else page.track(path);
  // What was looked for may have been a folder.
  if (!stats && (access === "exists" || access === "stat")) attempt(() => page.list(path));
}

/** The files and variables that the examples of one process have used. */
export class Inputs {
  readonly #ignoredFolders: string[];
  readonly #uses = new Map<string, FileUse>();
  readonly #variables = new Set<string>();

  constructor(source: string, scratch: string) {
    this.#ignoredFolders = [scratch, OWN_FOLDER, ...SYSTEM_FOLDERS, join(homedir(), ".cache")]
      .map((folder) => folder + sep)
      .filter((folder) => !source.startsWith(folder));
  }

  /** For what the process reports. */
  noteFile(use: FileUse): void {
    if (!this.#ignoredFolders.some((folder) => (use.path + sep).startsWith(folder))) this.#add(use);
  }

  /** For a file that Shedu knows the example will read. */
  noteRead(path: string): void {
    this.#add({ access: "read", path, changed: statOf(path)?.ctimeMs });
  }

  noteVariable(name: string): void {
    if (!SHELL_VARIABLES.has(name) && !Object.hasOwn(FIXED_VARIABLES, name)) this.#variables.add(name);
  }

  /** Notes what is known before an example runs. */
  declare({ deps, code }: Example, { runtime }: Language, page: Page): void {
    for (const name of deps) {
      if (/^\$\w+$/.test(name)) this.#variables.add(name.slice(1));
      else this.noteRead(page.absolutePath(name));
    }
    if (runtime === "python") this.noteVariable("PYTHONPATH");
    if (runtime === "shell")
      for (const [, name = ""] of code.matchAll(/\$\{?(\w+)/g)) this.noteVariable(name);
  }

  /** Makes them inputs of the page, less the files that the examples wrote. */
  record(page: Page): void {
    const uses = [...this.#uses.values()];
    const isWrite = (use: FileUse): boolean =>
      use.access === "write" || (use.access === "update" && !isUnchanged(use, statOf(use.path)));
    const written = new Set(uses.filter(isWrite).map(({ path }) => path));
    for (const use of uses) if (!written.has(use.path)) recordFile(use, page);
    for (const name of this.#variables) page.environment(name);
  }

  #add(use: FileUse): void {
    const key = `${use.access}:${use.path}`;
    if (!this.#uses.has(key)) this.#uses.set(key, use);
  }
}
