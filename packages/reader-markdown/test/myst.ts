import type { Config } from "shedu";
import { buildSite, type TestOptions } from "shedu/testing";
import { expect } from "vitest";
import { sketch } from "./read.js";

export type Myst = NonNullable<NonNullable<Config["markdown"]>["myst"]>;

export const buildMyst = (
  files: string | Record<string, string>,
  myst: Myst = {},
  options: TestOptions = {},
) =>
  buildSite(typeof files === "string" ? { "index.md": files } : files, {
    ...options,
    markdown: { dialect: "myst", myst, ...options.markdown },
  });

/** The tree of a page that must build with no message. */
export async function mystTree(text: string, ...enableExtensions: NonNullable<Myst["enableExtensions"]>) {
  const site = await buildMyst(text, { enableExtensions });
  expect(site.messages).toEqual([]);
  return site.tree();
}

export const mystShape = async (...page: Parameters<typeof mystTree>) => sketch(await mystTree(...page));
