import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { project, REPOSITORY, run } from "./support/project.js";

/** Runs a program as in a new shell, without what npm sets for the script that runs these tests. */
async function succeed(cwd: string, program: string, ...parameters: string[]) {
  const inherited = Object.keys(process.env).filter((name) =>
    /^npm_(package|lifecycle|command|config_(local_prefix|package|call|yes))/.test(name),
  );
  const result = await run("env", [...inherited.flatMap((name) => ["-u", name]), program, ...parameters], {
    cwd,
  });
  expect(result.code, `${program} ${parameters.join(" ")}\n${result.stdout}${result.stderr}`).toBe(0);
  return result.stdout;
}

/** A repository of the working tree, so that what is not yet committed is tested too. */
async function commitCopy(folder: string) {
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

async function pack(folder: string) {
  for (const name of ["package.json", "dist", "README.md", "LICENSE"])
    cpSync(join(REPOSITORY, name), join(folder, name), { recursive: true });
  await succeed(folder, "npm", "pack", "--ignore-scripts");
  return join(folder, `shedu-${manifest.version}.tgz`);
}

const HELLO_CONFIG = `import { defineConfig } from "shedu";
import { badge } from "../plugins/badge.js";
import { hello } from "../plugins/hello.js";
export default defineConfig({ plugins: [hello, badge] });`;

const TYPESCRIPT = {
  strict: true,
  noEmit: true,
  module: "nodenext",
  target: "es2023",
  types: ["node"],
  typeRoots: [join(REPOSITORY, "node_modules/@types")],
};

test.for([
  ["the packed tarball", pack],
  ["a git URL", commitCopy],
] as const)(
  "installed with npm from %s, it starts and builds a site, and plugins type-check and run",
  { timeout: 900_000 },
  async ([, source]) => {
    const modules = Object.keys(manifest.exports)
      .filter((path) => !path.endsWith(".json"))
      .map((path) => path.replace(".", "shedu"));
    const user = project({
      "package.json": '{ "type": "module", "private": true }',
      "tsconfig.json": JSON.stringify({ compilerOptions: TYPESCRIPT }),
      "every-module.ts": modules
        .map((name, index) => `export * as module${index} from "${name}";`)
        .join("\n"),
    });
    await succeed(user.source, "npm", "install", "--prefer-offline", await source(join(user.root, "shedu")));
    cpSync(join(REPOSITORY, "sites/docs/extending/examples"), user.path("plugins"), { recursive: true });
    user.write({
      "hello/index.md": "::hello[outside] \n\n:badge[new]",
      "hello/shedu.config.ts": HELLO_CONFIG,
    });
    await succeed(user.source, "npx", "--no", "shedu", "build", "hello", "-W");
    expect(user.read("hello/_build/html/index.html")).toMatch(/Hello, outside\..*class="badge"/s);
    await succeed(user.source, "npx", "--no", "shedu", "init", "x");
    await succeed(user.source, "npx", "--no", "shedu", "build", "x", "-W");
    expect(user.read("x/_build/html/guide.html")).toContain("katex");
    await succeed(
      user.source,
      process.execPath,
      "--input-type=module",
      "-e",
      modules.map((name) => `import "${name}";`).join(""),
    );
    await succeed(user.source, process.execPath, join(REPOSITORY, "node_modules/typescript-native/bin/tsc"));
  },
);

test("the root manifest has exactly the third-party dependencies of the packages that it bundles", () => {
  const needed = readdirSync(join(REPOSITORY, "packages")).flatMap((name) =>
    Object.entries(
      JSON.parse(readFileSync(join(REPOSITORY, "packages", name, "package.json"), "utf8")).dependencies ?? {},
    ),
  );
  const pinned = (entries: Array<[string, unknown]>) =>
    [...new Set(entries.map((entry) => entry.join("@")))].sort();
  expect(pinned(Object.entries(manifest.dependencies))).toEqual(
    pinned(needed.filter(([name]) => !name.startsWith("@shedu/"))),
  );
});
