import { dirname } from "node:path";
import { build, type TransformFailure, type TransformOptions, transform } from "esbuild";

/** JavaScript and its source map, or else a syntax error and its place, as `LINE:COLUMN`. */
export type Compilation<More = unknown> =
  ({ code: string; map: string } & More) | { error: string; at: string };

/** Strips types, and lowers what the oldest Node lacks. */
export async function compile(source: string, options: TransformOptions): Promise<Compilation> {
  try {
    const { code, map } = await transform(source, {
      target: "node20.19",
      charset: "utf8",
      jsx: "automatic",
      sourcemap: true,
      sourcesContent: false,
      logLevel: "silent",
      ...options,
    });
    return { code, map };
  } catch (error) {
    const { text = String(error), location } = (error as Partial<TransformFailure>).errors?.[0] ?? {};
    // The compiler counts columns in bytes.
    const before = Buffer.from(location?.lineText ?? "").toString("utf8", 0, location?.column);
    return { error: `SyntaxError: ${text}`, at: `${location?.line ?? 1}:${before.length + 1}` };
  }
}

/** Finds what Node cannot, but a TypeScript project means: chiefly the `paths` of its `tsconfig.json`. */
export async function resolveLikeTypeScript(specifier: string, from: string): Promise<string | null> {
  const resolveDir = dirname(from);
  let found: string | null = null;
  await build({
    stdin: { contents: "" },
    write: false,
    platform: "node",
    logLevel: "silent",
    plugins: [
      {
        name: "resolve",
        setup(bundler): void {
          bundler.onStart(async () => {
            found = (await bundler.resolve(specifier, { kind: "import-statement", resolveDir })).path || null;
          });
        },
      },
    ],
  }).catch(() => {});
  return found;
}
