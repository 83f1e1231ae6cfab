import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Context } from "@shedu/engine";

export interface History {
  /** The day of a file's last commit, by its path from the source folder. */
  dayOf(file: string): string | undefined;
  /** Why some days, or all, are not known. */
  problem?: string;
}

type Git = (...parameters: string[]) => string;

/** Depends on the places where a repository could appear, up to the one that there is. */
function trackRepository(source: string, context: Context): boolean {
  for (let folder = source; ; folder = dirname(folder)) {
    context.track(join(folder, ".git"));
    context.track(join(folder, ".git", "HEAD"));
    if (existsSync(join(folder, ".git"))) return true;
    if (folder === dirname(folder)) return false;
  }
}

/** Depends on the files that say which commit is checked out. Returns the commits at which a shallow clone ends. */
function trackHead(git: Git, source: string, context: Context): string[] {
  const pathOf = (name: string): string => resolve(source, git("rev-parse", "--git-path", name).trim());
  const [head, shallow] = [pathOf("HEAD"), pathOf("shallow")];
  const branch = /^ref: (refs\/heads\/[^.].*)/.exec(readFileSync(head, "utf8"))?.[1] ?? [];
  for (const file of [head, shallow, ...["packed-refs", "reftable/tables.list", branch].flat().map(pathOf)])
    context.track(file);
  return existsSync(shallow) ? readFileSync(shallow, "utf8").split("\n").filter(Boolean) : [];
}

const LOG = ["log", "--no-show-signature", "--no-renames", "--format=%x01%H %cs"];

function read(context: Context): History {
  const source = context.absolutePath(".");
  const unknown = (problem: string): History => ({ dayOf: () => undefined, problem });
  if (!trackRepository(source, context)) return unknown("the source folder is not in a Git repository.");
  const git: Git = (...parameters) =>
    execFileSync("git", ["--literal-pathspecs", ...parameters], {
      cwd: source,
      encoding: "utf8",
      maxBuffer: 2 ** 29,
      stdio: ["ignore", "pipe", "pipe"],
    });
  try {
    const ends = trackHead(git, source, context);
    // The last commit of a shallow clone seems to have added every file.
    const dayIn = (entry: string): string | undefined => {
      const [, commit = "", day] = /(\w+) ([\d-]+)/.exec(entry) ?? [];
      return ends.includes(commit) ? undefined : day;
    };
    const days = new Map<string, string | undefined>();
    for (const entry of git(...LOG, "--name-only", "--relative", "-z", "--", ".").split("\x01")) {
      const [heading = "", ...files] = entry.split(/\0\n?/);
      for (const file of files) if (!days.has(file)) days.set(file, dayIn(heading));
    }
    const outside = (file: string): string | undefined => {
      try {
        return dayIn(git(...LOG, "-1", "--", file));
      } catch {
        // It is outside the repository too.
        return undefined;
      }
    };
    return {
      dayOf: (file) => (file.startsWith("../") ? outside(file) : days.get(file)),
      problem:
        ends.length > 0
          ? "the clone is shallow, so pages that last changed before it get no date. Run: git fetch --unshallow"
          : undefined,
    };
  } catch (error) {
    const { code, stderr } = error as { code?: string; stderr?: string };
    if (code !== "ENOENT") return unknown(`Git says: ${stderr?.split("\n")[0]}`);
    context.environment("PATH");
    return unknown("Git is not installed.");
  }
}

/** One run of `git log` serves every page, until another commit is checked out. */
export const historyOf = (context: Context): History => context.load([], () => read(context));
