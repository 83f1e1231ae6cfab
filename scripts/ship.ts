// Some libraries are mostly source maps, other builds and faces that Shedu never loads, and cannot be bundled: they
// are data, or are required on first use. Only the files that it does load are shipped, unchanged. Code asks for
// one as `#shipped/NAME`, which a workspace package's manifest maps to the library, and the root's to `dist/shipped`.
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import { manifestOf } from "./libraries.js";

const { resolve } = createRequire(import.meta.url);

const languagesOf = (library: string): string[] =>
  Object.keys(manifestOf(join("node_modules", library)).exports ?? {})
    .filter((path) => path !== ".")
    .map((path) => path.replace(".", library));

const KATEX_STYLES = "katex/dist/katex.min.css";

const SHIPPED = [
  ...["400Regular", "400Regular_Italic", "700Bold"].map(
    (face) => `@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`,
  ),
  ...languagesOf("@orama/stemmers"),
  ...languagesOf("@orama/stopwords"),
  KATEX_STYLES,
  ...readdirSync(join(dirname(resolve(KATEX_STYLES)), "fonts"))
    .filter((font) => font.endsWith(".woff2"))
    .map((font) => `katex/dist/fonts/${font}`),
  "mathjs/lib/browser/math.js",
  "ml-matrix",
];

/** Where each file of `dist` that is copied from a library comes from. */
export const shippedFiles: ReadonlyMap<string, string> = new Map(
  [
    ...SHIPPED.map((name) => [`shipped/${name}`, name] as const),
    // SQLite's package asks for a later Node than its code needs, and is mostly for browsers. So it is bundled.
    ["sqlite3.wasm", "@sqlite.org/sqlite-wasm/sqlite3.wasm"] as const,
  ].map(([path, name]) => [join("dist", path), relative(".", resolve(name)).replaceAll("\\", "/")]),
);
