import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "shedu";
import { type RuncodeOptions, runcode } from "shedu/runcode";
import { buildSite } from "shedu/testing";
import type { TestContext } from "vitest";
import { findProgram, need } from "../../../test/support/programs.js";
import { type Files, project } from "../../../test/support/project.js";
import { select } from "../../../test/support/trees.js";

/** A `runcode` directive. Its code starts on its third line. */
export const example = (language: string, code: string, options = "") =>
  `:::runcode{${options}}\n\`\`\`${language}\n${code}\n\`\`\`\n:::\n\n`;

export const needPython = (context: TestContext) =>
  need(context, findProgram("/usr/bin/python3", "python3"), "Python");

export const PYTHON = { python: findProgram("/usr/bin/python3", "python3") };

/** Builds a site of one page. `outputs` is what its examples printed. */
export async function show(page: string, files: Record<string, string> = {}, options: RuncodeOptions = {}) {
  const site = await buildSite(
    { "index.md": page, ...files },
    { plugins: [runcode({ ...PYTHON, ...options })] },
  );
  const blocks = select(site.tree(), "code");
  const outputs = blocks.flatMap(({ classes, value }) => (classes?.includes("output") ? value : []));
  return { ...site, outputs };
}

export const CONFIG = {
  "shedu.config.ts": `import { runcode } from "shedu/runcode";
export default { plugins: [runcode(${JSON.stringify(PYTHON)})] };`,
};

/** Code that notes in a log, beside the source folder, that it has run. */
export const logs = {
  js: (name: string) => `require("node:fs").appendFileSync(__WD__ + "/../runs.log", "${name} ");`,
  python: (name: string) => `print("${name}", end=" ", file=open(__WD__ + "/../runs.log", "a"), flush=True)`,
  sh: (name: string) => `printf '${name} ' >> "$__WD__/../runs.log"`,
};

/** What the examples on a built page printed. */
export const outputsOf = (html: string) =>
  [...html.matchAll(/<div class="code output"><pre><code[^>]*>(.*?)<\/code>/gs)].map(([, text]) => text);

/** A site on disk. Each build says what its examples printed, and which of them ran. */
export function cachedSite(files: Files) {
  const site = project({ ...CONFIG, "../runs.log": "", ...files });
  async function rebuild(changes: Files = {}, options = {}) {
    site.write({ "../runs.log": "", ...changes });
    const result = await build({ source: site.source, ...options });
    return {
      ...result,
      outputs: outputsOf(site.page("index")),
      ran: readFileSync(join(site.root, "runs.log"), "utf8").trim(),
    };
  }
  return { ...site, rebuild };
}
