import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import { decode, hashOf } from "@shedu/engine/host";
import { type BuildFailure, build, type Loader, type Plugin } from "esbuild";
import type { CompiledConfig } from "./compiled.js";
import { ConfigFault } from "./config-fault.js";

const LOADERS = new Map<string, Loader>([
  ...[".ts", ".mts", ".cts"].map((suffix) => [suffix, "ts"] as const),
  ...[".js", ".mjs", ".cjs"].map((suffix) => [suffix, "js"] as const),
]);

/** Notes which variables the config reads as it loads, and lets bundled CommonJS code call `require`. */
const PRELUDE = [
  'import { createRequire as __sheduCreateRequire } from "node:module";',
  'import { fileURLToPath as __sheduToPath } from "node:url";',
  'const require = (id) => __sheduCreateRequire("shedu-url:config")(id.startsWith("file:") ? __sheduToPath(id) : id);',
  "export const __sheduVariables = new Set();",
  "const __sheduEnvironment = new Proxy(globalThis.process.env, { get: (all, name) => (__sheduVariables.add(name), all[name]) });",
].join(" ");

function packageManifestOf(file: string): string | undefined {
  return /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0].concat(sep, "package.json");
}

/** Bundles local code, and leaves installed packages and Shedu itself to be imported. `seen` gets all that it read. */
function localCodeOnly(portable: (path: string) => string, seen: Map<string, string>): Plugin {
  const note = (path: string): Buffer => {
    const bytes = existsSync(path) ? readFileSync(path) : Buffer.of();
    seen.set(path, hashOf(bytes));
    return bytes;
  };
  return {
    name: "local-code-only",
    setup(bundler): void {
      bundler.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData || kind === "entry-point" || isBuiltin(path)) return undefined;
        if (/^shedu($|\/)/.test(path)) return { path: `shedu-self:${path}`, external: true };
        const resolved = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
        const stem = resolve(resolveDir, path).replace(/\.[cm]?js$/, "");
        if (resolved.errors.length > 0 && path.startsWith("."))
          for (const suffix of LOADERS.keys()) note(stem + suffix);
        const manifest = packageManifestOf(resolved.path);
        if (!manifest) return resolved;
        note(manifest);
        note(resolved.path);
        return { path: `shedu-url:${portable(resolved.path)}`, external: true };
      });
      bundler.onLoad({ filter: /./, namespace: "file" }, ({ path }) => {
        const bytes = note(path);
        const loader = LOADERS.get(extname(path));
        if (!loader) return undefined;
        const [url, file, folder] = [
          `shedu-url:${portable(path)}`,
          `shedu-path:${portable(path)}`,
          `shedu-path:${portable(dirname(path))}`,
        ].map((text) => JSON.stringify(text));
        const text = decode(bytes).text;
        if (!text.includes("import.meta")) return { loader, contents: text };
        // On the first line, so that no line moves.
        return {
          loader,
          contents: `const __sheduMeta = { url: ${url}, filename: ${file}, dirname: ${folder} }; ${text.replace(/^#!/, "//")}`,
        };
      });
    },
  };
}

/** Compiles a config and the local code that it imports into one module, in which no path is absolute. */
export async function compileConfig(file: string, source: string): Promise<CompiledConfig> {
  const portable = (path: string): string => relative(source, path).replaceAll(sep, "/");
  const seen = new Map<string, string>();
  try {
    const { outputFiles } = await build({
      entryPoints: [file],
      absWorkingDir: source,
      outfile: join(source, "config.mjs"),
      write: false,
      bundle: true,
      format: "esm",
      platform: "node",
      target: "node20",
      charset: "utf8",
      conditions: [],
      tsconfigRaw: {},
      sourcemap: "external",
      sourcesContent: false,
      logLevel: "silent",
      banner: { js: PRELUDE },
      define: { "process.env": "__sheduEnvironment", "import.meta": "__sheduMeta" },
      plugins: [localCodeOnly(portable, seen)],
    });
    const textOf = (suffix: string): string =>
      outputFiles.find(({ path }) => path.endsWith(suffix))?.text ?? "";
    const inputs = [...seen].map(([path, hash]): [string, string] => [portable(path), hash]).sort();
    return { file: portable(file), code: textOf(".mjs"), map: textOf(".map"), inputs };
  } catch (error) {
    const [{ text, location } = { text: String(error), location: null }] =
      (error as Partial<BuildFailure>).errors ?? [];
    const place = location
      ? { file: resolve(source, location.file), line: location.line, column: location.column + 1 }
      : { file };
    throw new ConfigFault(text, place, [file, ...seen.keys()]);
  }
}
