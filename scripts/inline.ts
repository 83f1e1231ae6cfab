// Node resolves and compiles modules one by one, which was most of the time of a small rebuild.
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, join } from "node:path";
import type { Plugin } from "esbuild";

/** The packages that every build loads. They go into the bundle, less what it does not use. */
export const INLINED = [
  "commander",
  "fastest-levenshtein",
  "github-slugger",
  "hast-util-to-html",
  "oniguruma-parser",
  "picomatch",
  "satteri",
  "valibot",
  "vfile-message",
];

export const fastStart: Plugin = {
  name: "fast-start",
  setup(bundler): void {
    // Importing a built-in module evaluates all its getters, and so loads parts of Node that nothing uses.
    bundler.onResolve({ filter: /^(node:)?[a-z_/]+$/ }, ({ path }) =>
      isBuiltin(path)
        ? { path: path.replace(/^(node:)?/, "node:"), namespace: "built-in", sideEffects: false }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "built-in" }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule("${path}");`,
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

/** The licences of the packages that some bundled files came from. */
export function noticesOf(inputs: string[]): string {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const notices = [...folders].map((folder) => {
    const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!licence) throw new Error(`${folder} has no licence file, so it cannot be bundled`);
    return `${basename(folder)}\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`;
  });
  return [...new Set(notices)].sort().join(`\n${"-".repeat(72)}\n\n`);
}
