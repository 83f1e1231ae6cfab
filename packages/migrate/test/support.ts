import { project } from "../../../test/support/project.js";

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
