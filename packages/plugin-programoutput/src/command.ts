import { accessSync, closeSync, constants, openSync, readSync, statSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { InputError } from "@shedu/engine";

const IS_WINDOWS = process.platform === "win32";
const WORD = /(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\])+/gs;
const QUOTED = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/gs;

/** Splits a command as a shell does, but expands nothing. */
export function wordsOf(command: string): string[] {
  if (command.replace(WORD, "").trim())
    throw new InputError("This command has a quote that is never closed.", { rule: "bad-argument" });
  return (command.match(WORD) ?? []).map((word) =>
    word.replace(QUOTED, (_, single?: string, double?: string, escaped?: string) =>
      String(single ?? double?.replace(/\\(["\\])/g, "$1") ?? escaped),
    ),
  );
}

export const inShell = (command: string): string[] =>
  IS_WINDOWS ? ["cmd.exe", "/d", "/s", "/c", command] : ["/bin/sh", "-c", command];

export const withoutErrors = (words: string[]): string[] =>
  IS_WINDOWS
    ? ["cmd.exe", "/d", "/c", "2>nul", ...words]
    : ["/bin/sh", "-c", 'exec "$@" 2>/dev/null', "sh", ...words];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The files that a program's name could mean, up to the one that it does. */
export function lookUp(name: string, cwd: string, searched: string): { tried: string[]; found?: string } {
  const paths = /[\\/]/.test(name) ? [name] : searched.split(delimiter).map((folder) => join(folder, name));
  const candidates = paths
    .flatMap((path) => (IS_WINDOWS ? [`${path}.exe`, path] : path))
    .map((path) => resolve(cwd, path));
  const index = candidates.findIndex(isProgram);
  return { tried: candidates.slice(0, index < 0 ? undefined : index), found: candidates[index] };
}

/** Whether a program is Python, or a script of it. */
export function isPython(path: string): boolean {
  const start = Buffer.alloc(256);
  try {
    const file = openSync(path, "r");
    readSync(file, start);
    closeSync(file);
  } catch {
    return false;
  }
  const interpreter = /^#!(.*)/.exec(start.toString())?.[1];
  return /\bpython[\d.]*(\.exe)?\s*$/.test(interpreter ?? basename(path));
}
