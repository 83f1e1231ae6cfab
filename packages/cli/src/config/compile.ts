import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";
import { decode, hashOf } from "@shedu/engine/host";
import { type BuildFailure, build, type Loader, type OnLoadResult, type Plugin } from "esbuild";
import type { CompiledConfig } from "./compiled.js";
import { ConfigFault } from "./config-fault.js";

const LOADERS = new Map<string, Loader>([
  ...[".ts", ".mts", ".cts"].map((suffix) => [suffix, "ts"] as const),
  ...[".js", ".mjs", ".cjs"].map((suffix) => [suffix, "js"] as const),
]);

/** `evaluate.ts` fills in these placeholders. */
const PRELUDE =
  'const __shedu = globalThis["shedu-runtime:"], require = __shedu.require("shedu-url:config");';

const GLOBALS = {
  process: "__shedu.process",
  "globalThis.process": "__shedu.process",
  "import.meta": "__sheduMeta",
  __dirname: "__sheduMeta.dirname",
  __filename: "__sheduMeta.filename",
};

const PROCESS_MODULE = `export * from "node:process";
export const { env } = __shedu.process;
export default __shedu.process;`;

/** A local file's code, told where it is. What is added stands on the first line, so that no line moves. */
async function located(text: string, loader: Loader, url: string, name: string): Promise<OnLoadResult> {
  const isComputing = /\bimport\s*\((?!\s*(["'])[^"']*\1\s*\))/.test(text);
  if (!isComputing && !/import\.meta|__(dir|file)name/.test(text)) return { loader, contents: text };
  const contents = `const __sheduMeta = __shedu.meta(${JSON.stringify(url)}); ${text.replace(/^#!/, "//")}`;
  const { withComputedImports } = isComputing ? await import("./computed-imports.js") : {};
  return (await withComputedImports?.(contents, loader, name)) ?? { loader, contents };
}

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
      bundler.onResolve({ filter: /^(node:)?process$/, namespace: "file" }, () => ({
        path: "process",
        namespace: "watched",
      }));
      bundler.onLoad({ filter: /./, namespace: "watched" }, () => ({ contents: PROCESS_MODULE }));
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
        return loader && located(decode(bytes).text, loader, `shedu-url:${portable(path)}`, basename(path));
      });
    },
  };
}

/**
 * Compiles a config and the local code that it imports into one module, in which no path is absolute. With a
 * `specifier`, it compiles what `file` imports by that name, and exports it as `imported`.
 */
export async function compileConfig(
  file: string,
  source: string,
  specifier?: string,
): Promise<CompiledConfig> {
  const portable = (path: string): string => relative(source, path).replaceAll(sep, "/");
  const seen = new Map<string, string>();
  try {
    const { outputFiles } = await build({
      ...(specifier === undefined
        ? { entryPoints: [file] }
        : {
            stdin: {
              contents: `export * as imported from ${JSON.stringify(specifier)}`,
              resolveDir: dirname(file),
            },
          }),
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
      define: GLOBALS,
      plugins: [localCodeOnly(portable, seen)],
    });
    const textOf = (suffix: string): string =>
      outputFiles.find(({ path }) => path.endsWith(suffix))?.text ?? "";
    const inputs = [...seen].map(([path, hash]): [string, string] => [portable(path), hash]).sort();
    const code = textOf(".mjs");
    const mayRead =
      /__shedu\.(process|load)|require|getBuiltinModule|projectVersion|(from |import ?\(?)"(?!shedu-self:)/.test(
        code.slice(PRELUDE.length),
      );
    return { file: portable(file), code, map: textOf(".map"), inputs, mayRead };
  } catch (error) {
    const [{ text, location } = { text: String(error), location: null }] =
      (error as Partial<BuildFailure>).errors ?? [];
    const place =
      location && location.file !== "<stdin>"
        ? { file: resolve(source, location.file), line: location.line, column: location.column + 1 }
        : { file };
    throw new ConfigFault(text, place, [file, ...seen.keys()]);
  }
}
