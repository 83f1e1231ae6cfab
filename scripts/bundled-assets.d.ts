/** A style sheet or browser script, bundled and minified by `scripts/bundle.ts`, as text. */
declare module "*?bundle" {
  const text: string;
  export default text;
}

declare module "*.md" {
  const text: string;
  export default text;
}

declare module "*.py" {
  const text: string;
  export default text;
}

/** The file is copied beside the bundle, and this is its path from there. */
declare module "*.wasm" {
  const path: string;
  export default path;
}

declare module "*.sh" {
  const text: string;
  export default text;
}

/** A hash of Shedu's own code and dependencies, set by `scripts/bundle.ts`. */
declare const SHEDU_BUILD: string;
declare const SHEDU_VERSION: string;

declare module "*.typ" {
  const text: string;
  export default text;
}
