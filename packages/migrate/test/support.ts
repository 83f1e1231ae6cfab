import { type Files, project } from "../../../test/support/project.js";
import { findProject } from "../src/index.js";
import { pruned } from "../src/write-config.js";

/** Runs `shedu init` on a project, and gives its config on one line and what was listed. */
export async function moved(conf: string, files: Record<string, string> = {}, ...flags: string[]) {
  const site = project({ "conf.py": conf, "index.rst": "Home\n====\n", ...files });
  const { stdout, stderr, code } = await site.shedu("init", ...flags);
  if (code !== 0) throw new Error(stderr);
  const config = site
    .read("shedu.config.ts")
    .replace(/,\n\s*(?=[\]}])/g, " ")
    .replace(/\s+/g, " ")
    .replace(/(?<=\[) | (?=\])/g, "");
  return { site, config, stdout, listed: stdout.match(/(?<=^ {2}).*/gm) ?? [] };
}

/** What becomes of the project that some files make. */
export async function planOf(files: Files) {
  const { source, root } = project(files);
  const found = findProject(source, root);
  if (!found) throw new Error("No project was found");
  const { config, plugins, leftOver } = await found.importer.plan({ ...found, boundary: root, run: false });
  return { config: pruned(config), plugins, listed: leftOver.map(({ line, text }) => `${line}: ${text}`) };
}
