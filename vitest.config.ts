import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { defineConfig, type Plugin } from "vitest/config";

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
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
