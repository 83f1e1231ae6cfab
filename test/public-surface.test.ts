// What a release offers must keep working in every later one. A line may be added to these lists, and never removed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import type { Plugin } from "shedu";
import { apidoc } from "shedu/apidoc";
import { autodoc } from "shedu/autodoc";
import { blocks } from "shedu/blocks";
import { blog } from "shedu/blog";
import { cite } from "shedu/cite";
import { cmdref } from "shedu/cmdref";
import { epkg } from "shedu/epkg";
import { graphviz } from "shedu/graphviz";
import { mermaid } from "shedu/mermaid";
import { notebook } from "shedu/notebook";
import { programoutput } from "shedu/programoutput";
import { runcode } from "shedu/runcode";
import { sqltable } from "shedu/sqltable";
import { todo } from "shedu/todo";
import ts from "typescript";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { doctest } from "../packages/builder-doctest/src/index.js";
import { domains } from "../packages/domains/src/index.js";
import { sphinxMarkup } from "../packages/sphinx-markup/src/index.js";
import { standard } from "../packages/standard/src/index.js";
import { pack } from "./support/package.js";
import { project, REPOSITORY, run } from "./support/project.js";

const pinned = (name: string, lines: string[]) =>
  expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(`public-surface/${name}.txt`);

const modules = Object.entries(manifest.exports).flatMap(([path, target]) =>
  typeof target === "string"
    ? []
    : { name: path.replace(".", "shedu"), file: join(REPOSITORY, target.types) },
);
const program = ts.createProgram(
  modules.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, strict: true, types: [] },
);
const checker = program.getTypeChecker();

function exportsOf(file: string) {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  return symbols.map((symbol) => ({
    name: symbol.name,
    symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  }));
}

/** The properties that Shedu declares, and not those of strings, arrays or functions. */
const membersOf = (type: ts.Type) =>
  checker
    .getPropertiesOfType(checker.getNonNullableType(type))
    .filter(
      ({ declarations }) => !declarations?.some((one) => one.getSourceFile().fileName.includes("/lib.")),
    )
    .filter(({ name }) => /^[a-z]/i.test(name));

const namesOf = (items: Array<{ name: string }>) => items.map(({ name }) => name).sort();

/** The members of a type, and theirs, by their dotted paths. */
const keysOf = (type: ts.Type, depth: number): Array<{ path: string; symbol: ts.Symbol }> =>
  (depth > 0 ? membersOf(type) : []).flatMap((symbol) => [
    { path: symbol.name, symbol },
    ...keysOf(checker.getTypeOfSymbol(symbol), depth - 1).map((inner) => ({
      ...inner,
      path: `${symbol.name}.${inner.path}`,
    })),
  ]);

test("the exports, with their members", async () => {
  const lines = modules.flatMap(({ name: module, file }) =>
    exportsOf(file).map(({ name, symbol }) => {
      const isValue = symbol.flags & ts.SymbolFlags.Value;
      const isType = symbol.flags & ts.SymbolFlags.Type;
      const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
      const members = namesOf(membersOf(type)).join(" ");
      return `${module}: ${isValue ? "" : "type "}${name}${members && ` { ${members} }`}`;
    }),
  );
  await pinned("exports", lines.sort());
});

test("every export has a comment", () => {
  const bare = modules.flatMap(({ file }) =>
    exportsOf(file).filter(({ symbol }) => symbol.getDocumentationComment(checker).length === 0),
  );
  expect(namesOf(bare)).toEqual([]);
});

test("the keys of the config", async () => {
  const { symbol } = exportsOf(modules[0].file).find(({ name }) => name === "Config");
  await pinned(
    "config",
    keysOf(checker.getDeclaredTypeOfSymbol(symbol), 3)
      .map(({ path }) => path)
      .sort(),
  );
});

test("the commands and their flags", async () => {
  const lines = [];
  for (const command of ["build", "clean", "convert", "dev", "init"]) {
    const { stdout } = await run(process.execPath, [join(REPOSITORY, "dist/cli.js"), command, "--help"], {});
    lines.push(...Array.from(stdout.matchAll(/^ {2}(-.*?) {2}/gm), ([, flag]) => `${command} ${flag}`));
  }
  await pinned("flags", lines);
});

test("the directives and roles, with their options", async () => {
  const plugins: Plugin[] = [
    // Users know these as one: the markup that every site has.
    ...[domains(), standard(), sphinxMarkup(), doctest()].map((plugin) => ({ ...plugin, name: "standard" })),
    apidoc({ entryPoints: { any: "any.ts" } }),
    autodoc(),
    ...[
      blocks,
      blog,
      cite,
      notebook,
      cmdref,
      epkg,
      graphviz,
      mermaid,
      programoutput,
      runcode,
      sqltable,
      todo,
    ].map((plugin) => plugin()),
  ];
  const lines = plugins.flatMap((plugin) =>
    (["directives", "roles"] as const).flatMap((kind) =>
      Object.entries(plugin[kind] ?? {}).map(([name, spec]) => {
        const options = Object.keys(spec.options ?? {}).filter((option) => option !== "~standard");
        const detail = "aliasOf" in spec ? `= ${spec.aliasOf}` : options.sort().join(" ");
        return `${plugin.name} ${kind.slice(0, -1)} ${name}${detail && `: ${detail}`}`;
      }),
    ),
  );
  await pinned("markup", lines.sort());
});

test("publint finds nothing wrong with the tarball", { timeout: 120_000 }, async () => {
  const tarball = new Uint8Array(readFileSync(await pack(project().root))).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, strict: true });
  expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
});
