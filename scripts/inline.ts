// Node resolves and compiles modules one by one, which was most of the time of a small rebuild.
import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { type Plugin, transformSync } from "esbuild";

/** Development dependencies go into the bundle. So do these, which every build loads, but whose types or binary are needed too. */
export const INLINED = ["satteri", "valibot", "vfile-message"];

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
