import type { Stats } from "node:fs";
import { homedir } from "node:os";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { type Context, InputError } from "@shedu/engine";
import { statOf } from "./child/stat-of.js";
import { FIXED_VARIABLES } from "./environment.js";
import { OWN_FOLDER } from "./paths.js";
import type { FileUse, InputMessage } from "./protocol.js";

/** These differ from one shell to the next. To depend on them would be never to hit the cache. */
const SHELL_VARIABLES = new Set(["PATH", "PWD", "OLDPWD", "SHLVL", "_"]);

/** Libraries look at hundreds of time zones and fonts, which would tie the cache to one machine. */
const SYSTEM_FOLDERS = ["/dev", "/proc", "/sys", "/usr/share"];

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

function recordFile(use: FileUse, page: Context): void {
  const { access, path } = use;
  const stats = statOf(path);
  if (access === "list" || access === "walk") attempt(() => page.list(path));
  else if (stats && !stats.isFile()) return;
  else if (access === "exists" && isUnchanged(use, stats)) page.exists(path);
  // `track` distrusts a file that is newer than the step. This one is known to be as the example saw it.
  else if (stats && isUnchanged(use, stats)) attempt(() => page.readBytes(pathToFileURL(path)));
  else page.track(path);
  // What was looked for may have been a folder.
  if (!stats && (access === "exists" || access === "stat")) attempt(() => page.list(path));
}

/** The files and variables that one process has used. */
export class Inputs {
  readonly #ignoredFolders: string[];
  readonly #uses = new Map<string, FileUse>();
  /** `undefined` stands for all of them. */
  readonly #variables = new Set<string | undefined>();

  constructor(source: string, ...scratch: string[]) {
    this.#ignoredFolders = [...scratch, OWN_FOLDER, ...SYSTEM_FOLDERS, join(homedir(), ".cache")]
      .map((folder) => folder + sep)
      .filter((folder) => !source.startsWith(folder));
  }

  /** For what the process reports. */
  hear(message: InputMessage): void {
    if (message.type === "variable") this.noteVariable(message.name);
    else if (!this.#ignoredFolders.some((folder) => (message.path + sep).startsWith(folder)))
      this.#add(message);
  }

  /** For a file that Shedu knows the process will read. */
  noteRead(path: string): void {
    this.#add({ access: "read", path, changed: statOf(path)?.ctimeMs });
  }

  noteVariable(name: string | undefined): void {
    if (name === undefined || !(SHELL_VARIABLES.has(name) || Object.hasOwn(FIXED_VARIABLES, name)))
      this.#variables.add(name);
  }

  /** For a variable that the author named, which counts even if it is the shell's. */
  declareVariable(name: string): void {
    this.#variables.add(name);
  }

  /** Whether the content of a file has been read. */
  hasRead(path: string): boolean {
    return this.#uses.has(`read:${path}`);
  }

  /** Makes them inputs of the page. A file that the process wrote is none, but must stay as it was left. */
  record(page: Context): void {
    const uses = [...this.#uses.values()];
    const isWrite = (use: FileUse): boolean =>
      use.access === "write" || (use.access === "update" && !isUnchanged(use, statOf(use.path)));
    const written = new Set(uses.filter(isWrite).map(({ path }) => path));
    const appended = new Set(uses.flatMap(({ access, path }) => (access === "append" ? path : [])));
    for (const use of uses) if (!written.has(use.path) && !appended.has(use.path)) recordFile(use, page);
    for (const path of new Set([...written, ...appended]))
      page.track(path, { written: appended.has(path) ? "in part" : "whole" });
    for (const name of this.#variables) {
      if (name === undefined) page.environment();
      else page.environment(name);
    }
  }

  #add(use: FileUse): void {
    const key = `${use.access}:${use.path}`;
    if (!this.#uses.has(key)) this.#uses.set(key, use);
  }
}
