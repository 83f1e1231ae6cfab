import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { REPOSITORY, run } from "./project.js";

/** Runs a program as in a new shell, without what npm sets for the script that runs these tests. */
export async function succeed(cwd: string, program: string, ...parameters: string[]) {
  const inherited = Object.keys(process.env).filter((name) =>
    /^npm_(package|lifecycle|command|config_(local_prefix|package|call|yes))/.test(name),
  );
  const certificates = inject("certificates");
  const result = await run("env", [...inherited.flatMap((name) => ["-u", name]), program, ...parameters], {
    cwd,
    env: certificates ? { NODE_EXTRA_CA_CERTS: certificates } : {},
  });
  expect(result.code, `${program} ${parameters.join(" ")}\n${result.stdout}${result.stderr}`).toBe(0);
  return result.stdout;
}

/** A repository of the working tree, so that what is not yet committed is tested too. */
export async function commitCopy(folder: string) {
  const files = await succeed(
    REPOSITORY,
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  );
  for (const file of files.split("\0").filter((path) => path && existsSync(join(REPOSITORY, path))))
    cpSync(join(REPOSITORY, file), join(folder, file));
  await succeed(folder, "git", "init", "--quiet");
  await succeed(folder, "git", "add", ".");
  await succeed(
    folder,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "--quiet",
    "--no-gpg-sign",
    "-m",
    "Copy",
  );
  return `git+${pathToFileURL(folder)}`;
}

export async function pack(folder: string) {
  for (const name of ["package.json", "dist", "README.md", "LICENSE"])
    cpSync(join(REPOSITORY, name), join(folder, name), { recursive: true });
  await succeed(folder, "npm", "pack", "--ignore-scripts");
  return join(folder, `shedu-${manifest.version}.tgz`);
}
