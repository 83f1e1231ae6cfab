import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  // Tests import `shedu` as users do, and so run the bundle, not the sources.
  resolve: {
    alias: [
      { find: /^shedu$/, replacement: here("dist/index.js") },
      { find: /^shedu\/(.+)$/, replacement: here("dist/$1.js") },
    ],
  },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    server: { deps: { external: [/\/dist\//] } },
    globalSetup: "test/support/global-setup.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
