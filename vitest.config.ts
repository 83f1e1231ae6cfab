import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath, pathToFileURL } from "node:url";
import { defineConfig, type Plugin } from "vitest/config";
import { LongestFirst } from "./test/support/longest-first.js";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** For the tests that import a package's sources: its assets load as they do in the bundle. */
const assets: Plugin = {
  name: "assets",
  enforce: "pre",
  load(file) {
    if (file.endsWith(".wasm")) return `export default ${JSON.stringify(pathToFileURL(file))}`;
    return /\.(py|sh|typ)$/.test(file)
      ? `export default ${JSON.stringify(readFileSync(file, "utf8"))}`
      : undefined;
  },
};

export default defineConfig({
  plugins: [assets],
  // Tests import `shedu` as users do, and so run the bundle, not the sources.
  resolve: {
    alias: [
      { find: /^shedu$/, replacement: here("dist/index.js") },
      { find: /^shedu\/(.+)$/, replacement: here("dist/$1.js") },
    ],
  },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    server: { deps: { external: [/\/dist\//], inline: [/\.wasm$/] } },
    globalSetup: "test/support/global-setup.ts",
    // A worker goes from file to file with Shedu loaded and compiled, so a test must undo what it changes.
    isolate: false,
    unstubEnvs: true,
    restoreMocks: true,
    // Many tests wait for a time limit, a watcher or a server, and the spare worker fills those gaps.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: LongestFirst },
    // As the command does: optimizing less costs less.
    execArgv: ["--no-turbo-inlining", "--max-semi-space-size=64"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
