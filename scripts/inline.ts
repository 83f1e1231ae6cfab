// Node resolves and compiles modules one by one, which was most of the time of a small rebuild.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { type Plugin, transformSync } from "esbuild";

/** The packages that every build loads. They go into the bundle, less what it does not use. */
export const INLINED = [
  "commander",
  "fastest-levenshtein",
  "github-slugger",
  "hast-util-to-html",
  "oniguruma-parser",
  "satteri",
  "valibot",
  "vfile-message",
];

const CORE = resolve("packages/cli/src/index.ts");

/** Code that runs in a process of its own, or without the rest of Shedu. */
const STANDALONE = /packages[\\/]numeric[\\/]|[\\/]src[\\/]child[\\/]/;

/** Importing a built-in module evaluates all its getters, and so loads parts of Node that nothing uses. */
export function withDirectBuiltIns(code: string): string {
  const declarations: string[] = [];
  const rest = code.replace(
    /^import \{([^}]*)\} from ("node:[\w/]+");$/gm,
    (_, names: string, module: string) => {
      declarations.push(`const {${names.replaceAll(" as ", ": ")}} = process.getBuiltinModule(${module});\n`);
      return "";
    },
  );
  // Bundled CommonJS code requires nothing but built-in modules.
  if (rest.includes("typeof require !==")) declarations.push("const require = process.getBuiltinModule;\n");
  return rest.replace(/^(#!.*\n)?/, (first) => first + declarations.join(""));
}

/** Node scans all the code at every start, and one character beyond ASCII doubles its size. Names stay, for stack traces. */
export const compacted = (code: string): string =>
  transformSync(code, { minifyWhitespace: true, lineLimit: 200 }).code.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export const fastStart: Plugin = {
  name: "fast-start",
  setup(bundler): void {
    // esbuild makes a chunk for each set of entries that share code. When every entry reaches the core, that is one.
    bundler.onResolve({ filter: /^\./ }, ({ path, kind, resolveDir }) => {
      const file = resolve(resolveDir, path).replace(/\.js$/, ".ts");
      const isEntry =
        (kind === "entry-point" || kind === "dynamic-import") &&
        !STANDALONE.test(file) &&
        !file.includes("node_modules");
      return isEntry ? { path: relative(".", file), namespace: "entry" } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: "entry" }, ({ path }) => {
      const exported = [
        "*",
        ...(/^export default \w+;$/m.test(readFileSync(path, "utf8")) ? ["{ default }"] : []),
      ];
      const lines = exported.map((names) => `export ${names} from ${JSON.stringify(resolve(path))};`);
      return {
        resolveDir: ".",
        contents: `${path.endsWith("main.ts") ? "#!/usr/bin/env node\n" : ""}import ${JSON.stringify(CORE)}; ${lines.join(" ")}`,
      };
    });

    // Only subcommands that are programs of their own use it, and it loads streams and sockets.
    bundler.onLoad({ filter: /node_modules[\\/]commander[\\/]lib[\\/]command\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        "const childProcess = require('node:child_process');",
        "const childProcess = { get spawn() { return require('node:child_process').spawn; } };",
      ),
    }));

    // satteri's binary is still found from where satteri is installed.
    bundler.onLoad({ filter: /node_modules[\\/]satteri[\\/]index\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll(
        "import.meta.url",
        'new URL("..", import.meta.resolve("satteri"))',
      ),
    }));
  },
};

/** A package's licence file, or else the licence that it declares and the notice in its code. */
function licenceOf(folder: string, inputs: string[]): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file) return readFileSync(join(folder, file), "utf8");
  const [notice] = inputs
    .filter((path) => path.startsWith(`${folder}/`))
    .flatMap((path) => /\/\* @preserve[\s*]*LICENSE.*?\*\//s.exec(readFileSync(path, "utf8"))?.[0] ?? []);
  if (!notice) throw new Error(`${folder} has no licence text, so it cannot be bundled`);
  const { license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return `Licence: ${license}\n\n${notice}`;
}

/** The licences of the packages that some bundled files came from. */
export function noticesOf(inputs: string[]): string {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const notices = [...folders].map(
    (folder) => `${basename(folder)}\n\n${licenceOf(folder, inputs).trim()}\n`,
  );
  return [...new Set(notices)].sort().join(`\n${"-".repeat(72)}\n\n`);
}
