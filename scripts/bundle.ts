// Bundles `packages/*/src` into `dist`, the one installable package. The root manifest's `dependencies` stay outside it.
import { createHash } from "node:crypto";
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { compacted, fastStart, INLINED, withDirectBuiltIns } from "./inline.js";
import { findLibrary } from "./libraries.js";
import { noticesOf } from "./notices.js";
import { shippedFiles } from "./ship.js";

interface Manifest {
  version: string;
  exports: Record<string, string | { types: string; default: string }>;
  dependencies: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

// esbuild is written in Go, and by default spends a quarter of its time collecting garbage.
process.env.GOGC ??= "400";

const manifest: Manifest = JSON.parse(readFileSync("package.json", "utf8"));
const BUILD_PLACEHOLDER = "SHEDU-BUILD-HASH-PLACEHOLDER";

/** Each export's `types` path mirrors its source file, so the manifest is the only list of entry points. */
function entryPoints(): Record<string, string> {
  const exported = Object.values(manifest.exports).flatMap((target) =>
    typeof target === "string"
      ? []
      : [
          [
            basename(target.default, ".js"),
            target.types.replace("./dist/types", "./packages").replace(".d.ts", ".ts"),
          ],
        ],
  );
  return {
    cli: "./packages/cli/src/main.ts",
    worker: "./packages/cli/src/worker.ts",
    ...Object.fromEntries(exported),
  };
}

/** Scripts that plugins start as processes or threads. Each is one file, since it is loaded for every use. */
const CHILD_SCRIPTS = {
  "graphviz-worker": "./packages/graphs/src/worker.ts",
  "runcode-child": "./packages/examples/src/child/main.ts",
  "runcode-hooks": "./packages/examples/src/child/hooks.ts",
  "runcode-realm": "./packages/examples/src/child/realm.ts",
  "sqltable-child": "./packages/plugin-sqltable/src/sqlite/main.ts",
};

/** `import text from "./theme.css?bundle"` gives the file's minified text, ready for a browser. */
const bundledAssets: Plugin = {
  name: "bundled-assets",
  setup(bundler): void {
    bundler.onResolve({ filter: /\?bundle$/ }, ({ path, resolveDir }) => ({
      path: relative(".", resolve(resolveDir, path.replace("?bundle", ""))),
      namespace: "asset",
    }));
    bundler.onLoad({ filter: /./, namespace: "asset" }, async ({ path }) => {
      const { outputFiles } = await build({
        entryPoints: [resolve(path)],
        bundle: true,
        minify: true,
        write: false,
        format: "iife",
        plugins: [bundledAssets],
        target: ["chrome111", "firefox115", "safari16.4"],
      });
      return { contents: outputFiles[0]?.text, loader: "text" };
    });
  },
};

const INSTALLED = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
  (name) => !INLINED.includes(name),
);

/** What is installed beside Shedu stays outside, unless a bundled library needs another version of it. */
const externals: Plugin = {
  name: "externals",
  setup(bundler): void {
    bundler.onResolve({ filter: /^[@\w]/ }, ({ path, importer }) => {
      const name = INSTALLED.find((one) => path === one || path.startsWith(`${one}/`));
      if (!name) return undefined;
      const isSame = findLibrary(name, dirname(importer)) === findLibrary(name);
      return isSame ? { path, external: true } : undefined;
    });
  },
};

const options = {
  outdir: "dist",
  chunkNames: "[name]-[hash]",
  bundle: true,
  write: false,
  format: "esm",
  platform: "node",
  target: "node20.19",
  metafile: true,
  loader: { ".md": "text", ".py": "text", ".sh": "text", ".typ": "text", ".wasm": "file" },
  plugins: [bundledAssets, fastStart, externals],
  define: { SHEDU_BUILD: JSON.stringify(BUILD_PLACEHOLDER), SHEDU_VERSION: JSON.stringify(manifest.version) },
} satisfies BuildOptions;
const [{ outputFiles, metafile }, children] = await Promise.all([
  build({ ...options, entryPoints: entryPoints(), splitting: true }),
  build({ ...options, entryPoints: CHILD_SCRIPTS }),
]);
outputFiles.push(...children.outputFiles);

const hash = createHash("sha1").update(JSON.stringify(manifest.dependencies));
for (const file of outputFiles) hash.update(file.contents);
for (const source of shippedFiles.values()) hash.update(readFileSync(source));
const buildHash = hash.digest("hex");

mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist")) if (name !== "types") rmSync(join("dist", name), { recursive: true });
for (const file of outputFiles) {
  mkdirSync(dirname(file.path), { recursive: true });
  const finished = (code: string): string =>
    compacted(withDirectBuiltIns(code.replaceAll(BUILD_PLACEHOLDER, buildHash)));
  writeFileSync(file.path, file.path.endsWith(".js") ? finished(file.text) : file.contents);
}
for (const [path, source] of shippedFiles) {
  mkdirSync(dirname(path), { recursive: true });
  copyFileSync(source, path);
}
writeFileSync("dist/shipped/package.json", '{ "type": "commonjs" }\n');
const bundled = Object.values({ ...metafile.outputs, ...children.metafile.outputs }).flatMap(({ inputs }) =>
  Object.keys(inputs).filter((path) => inputs[path]?.bytesInOutput),
);
writeFileSync("dist/THIRD-PARTY-NOTICES", noticesOf([...bundled, ...shippedFiles.values()]));
chmodSync("dist/cli.js", 0o755);
