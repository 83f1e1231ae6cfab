import { type ApidocOptions, apidoc } from "shedu/apidoc";
import { buildSite } from "shedu/testing";
import { textsOf } from "../../../test/support/trees.js";

const TSCONFIG =
  '{ "compilerOptions": { "strict": true, "module": "preserve", "lib": ["es5"], "types": [] } }';

/** Builds a site for the library `lib.ts`. Without `pages`, its front page describes all of it. */
export async function document(
  code: string,
  files: Record<string, string> = {},
  options: Partial<ApidocOptions> = {},
) {
  const site = await buildSite(
    {
      "index.md": options.pages ? "" : "::automodule[lib]",
      "tsconfig.json": TSCONFIG,
      "lib.ts": code,
      ...files,
    },
    { plugins: [apidoc({ entryPoints: { lib: "lib.ts" }, ...options })] },
  );
  return {
    ...site,
    signatures: textsOf(site.tree(), "signature"),
    boxes: textsOf(site.tree(), "objectDescription"),
  };
}
