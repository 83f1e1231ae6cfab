// What an import's specifier may mean. The module hooks follow these rules, and so does `program/link.ts`.
import { join } from "node:path";

const SUFFIXES = [".ts", ".tsx", ".js", ".jsx", ".json"];

/** Whether it names a package, an alias or a built-in module, and not a path. */
export const isName = (specifier: string): boolean => !/^(\.\.?(\/|$)|\/|file:)/.test(specifier);

export const isShedus = (specifier: string): boolean => /^shedu($|\/)/.test(specifier);

export const needsCompiling = (path: string): boolean => /\.(m?ts|[jt]sx)$/.test(path);

/** The files that TypeScript may mean by a path, in order. Those tried first are inputs too: one may appear. */
export const candidatesFor = (path: string): string[] =>
  /\.m?js$/.test(path)
    ? [path, path.replace(/js$/, "ts"), path.replace(/js$/, "tsx")]
    : [path, ...[path, join(path, "index")].flatMap((stem) => SUFFIXES.map((suffix) => stem + suffix))];
