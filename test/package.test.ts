import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { commitCopy, pack, succeed } from "./support/package.js";
import { project, REPOSITORY } from "./support/project.js";
import { svg } from "./support/trees.js";

const HELLO_CONFIG = `import { defineConfig } from "shedu";
import { badge } from "../plugins/badge.js";
import { hello } from "../plugins/hello.js";
export default defineConfig({ plugins: [hello, badge] });`;

/** With `declaration`, a plugin can export only what has a type that it could name. */
const INFERRED = `import * as shedu from "shedu";
import { n } from "shedu";
declare function made<Makers extends Record<string, (...input: never[]) => unknown>>(
  makers: Makers,
): { [Name in keyof Makers]: ReturnType<Makers[Name]> };
export const nodes = Object.values(made(n));
export const children = nodes.map((node) => ("children" in node ? node.children : undefined));
export const parts = [
  shedu.extendHtml({}), shedu.directive({}), shedu.role({}), shedu.alias("note"), shedu.option.flag(),
  shedu.collection<1>("a"), shedu.query("a", () => 1), shedu.event<1>("a"), shedu.hook<1>("a"),
  shedu.objectKind({ name: "a" }), shedu.defineBuilder({}), shedu.definePlugin({ name: "a" }), shedu.defineConfig({}),
] as const;`;

/** Needs those files of libraries that are copied into the package, and that a new site does not. */
const SHIPPED = {
  "shipped/index.md": "# Picture\n\n![A square](a.svg)",
  "shipped/a.svg": svg(9, 9),
  "shipped/numeric.js": `import { CovidSIRD, linearRegression } from "shedu/numeric";
    console.log("%d\\n%s", linearRegression([[1], [2]], [2, 4])[0], new CovidSIRD().toRst());`,
};

const TYPESCRIPT = {
  strict: true,
  declaration: true,
  outDir: "../emitted",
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
      "inferred.ts": INFERRED,
      "every-module.ts": modules
        .map((name, index) => `export * as module${index} from "${name}";`)
        .join("\n"),
    });
    await succeed(
      user.source,
      "npm",
      "install",
      "--prefer-offline",
      "--no-audit",
      await source(join(user.root, "shedu")),
    );
    cpSync(join(REPOSITORY, "sites/docs/extending/examples"), user.path("plugins"), { recursive: true });
    cpSync(join(REPOSITORY, "test/first-release/site"), user.path("first-release"), { recursive: true });
    user.write({
      "hello/index.md": "::hello[outside] \n\n:badge[new]",
      "hello/shedu.config.ts": HELLO_CONFIG,
    });
    await succeed(user.source, "npx", "--no", "shedu", "build", "hello", "-W");
    expect(user.read("hello/_build/html/index.html")).toMatch(/Hello, outside\..*class="badge"/s);
    const shedu = user.path("node_modules/.bin/shedu");
    await succeed(user.source, shedu, "init", "x");
    await succeed(user.source, shedu, "build", "x", "-W");
    expect(user.read("x/_build/html/guide.html")).toContain("katex");
    user.write(SHIPPED);
    await succeed(user.source, shedu, "build", "shipped", "-W", "-b", "docx");
    expect(await succeed(user.source, process.execPath, "shipped/numeric.js")).toMatch(/^2\n.*\\frac/s);
    expect(user.read("node_modules/shedu/dist/THIRD-PARTY-NOTICES")).toMatch(/^decimal\.js$.*^mathjs$/ms);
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
