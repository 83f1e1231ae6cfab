import { sphinx } from "shedu/sphinx";
import { buildSite } from "shedu/testing";
import type { TestContext } from "vitest";
import { findProgram, need } from "../../../test/support/programs.js";
import { greeting, kitchen, scripted } from "./extensions.js";

/** Another interpreter tries the tests on another version of Sphinx. */
export const pythonFor = (context: TestContext) =>
  need(
    context,
    findProgram("sphinx-build") && (process.env.SPHINX_PYTHON ?? findProgram("/usr/bin/python3", "python3")),
    "Sphinx",
  );

export const EXTENSIONS = { "greeting.py": greeting, "kitchen.py": kitchen, "scripted.py": scripted };

export const wordsOf = (html: string) =>
  html
    .replace(/<a class="[^"]*anchor.*?<\/a>/g, "")
    .replace(/<[^>]*>/g, "")
    .replace(/\s+/g, " ")
    .trim();

export const script = (...lines: string[]) =>
  `.. script::\n\n${lines.map((line) => `   ${line}\n`).join("")}\n`;

export function built(
  context: TestContext,
  files: Record<string, string>,
  options = {},
  { plugins = [], ...config }: Parameters<typeof buildSite>[1] = {},
) {
  const bridge = sphinx({
    extensions: ["greeting", "kitchen", "scripted"],
    python: pythonFor(context),
    ...options,
  });
  return buildSite({ ...EXTENSIONS, ...files }, { ...config, plugins: [...plugins, bridge] });
}
