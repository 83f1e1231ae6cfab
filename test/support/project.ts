import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(REPOSITORY, "dist/cli.js");

export type Files = Record<string, string | Uint8Array | null>;

/** Every file under a folder, by its path from there. */
export function snapshot(folder: string) {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  const paths = entries
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(folder, path), "latin1")]));
}

export function run(
  program: string,
  parameters: string[],
  options: { cwd: string; env?: Record<string, string> },
) {
  return new Promise<{ code: number | string; stdout: string; stderr: string }>((resolve) => {
    const env = { ...process.env, ...options.env };
    execFile(program, parameters, { ...options, env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? error?.signal ?? 0, stdout, stderr }),
    );
  });
}

/** A site on disk for one test. Paths are from its source folder, and may start with `../`. */
export function project(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "shedu-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const source = join(root, "docs");
  mkdirSync(source);
  const site = {
    root,
    source,
    output: join(source, "_build/html"),
    path: (path: string) => join(source, path),
    read: (path: string) => readFileSync(join(source, path), "utf8"),
    page: (name: string) => site.read(`_build/html/${name}.html`),

    /** Writes files, and deletes those given as `null`. */
    write(changes: Files) {
      for (const [path, content] of Object.entries(changes)) {
        if (content === null) rmSync(site.path(path), { force: true, recursive: true });
        else {
          mkdirSync(dirname(site.path(path)), { recursive: true });
          writeFileSync(site.path(path), content);
        }
      }
    },

    /** Runs the built command in the source folder. */
    shedu: (...parameters: string[]) => run(process.execPath, [CLI, ...parameters], { cwd: source }),

    /** Starts the built command, which is ended with the test. */
    start(...parameters: string[]) {
      const child = spawn(process.execPath, [CLI, ...parameters], { cwd: source });
      const printed = { stdout: "", stderr: "" };
      for (const stream of ["stdout", "stderr"] as const) {
        child[stream].on("data", (chunk) => {
          printed[stream] += chunk;
        });
      }
      const exited = once(child, "close").then(([code, signal]) => code ?? signal);
      onTestFinished(async () => {
        child.kill("SIGKILL");
        await exited;
      });
      return { child, printed, exited };
    },
  };
  site.write(files);
  return site;
}

export type Project = ReturnType<typeof project>;

/** Enough pages for a build to start workers. */
export function manyPages(count = 80): Files {
  const text = (index: number) => `# Page ${index}\n\nSee [the next](p${(index + 1) % count}.md).\n`;
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`many/p${index}.md`, text(index)]));
}
