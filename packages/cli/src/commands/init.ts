import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { boundaryOf, messageOf, UsageFault } from "@shedu/engine/host";
import { type Found, findProject, writeConfig } from "@shedu/migrate";
import guide from "../../assets/starter/guide.md";
import home from "../../assets/starter/index.md";
import { findConfig } from "../config/compiled.js";
import { adviceOnOldOutput, forShell } from "../report/old-output.js";

/** A folder called `docs` is named after the project that it is in. */
function titleOf(folder: string): string {
  const name = basename(/^(docs?|source)$/i.test(basename(folder)) ? dirname(folder) : folder).replace(
    /[-_]+/g,
    " ",
  );
  return name.charAt(0).toUpperCase() + name.slice(1) || "Documentation";
}

const isContent = (name: string): boolean =>
  /\.(mdx?|markdown|rst)$/i.test(name) && !/^(readme|changelog|licen[cs]e)\./i.test(name);

/** Where other tools' projects usually are, from the root of a repository. */
const USUAL_FOLDERS = ["docs", "doc", "source", "docs/source", "doc/source"];

/** Writes those of the files that are not there yet. */
function create(folder: string, files: Record<string, string>): string {
  const missing = Object.entries(files).filter(([name]) => !existsSync(join(folder, name)));
  for (const [name, text] of missing) writeFileSync(join(folder, name), text, { flag: "wx" });
  return missing.length > 0
    ? `Created ${missing.map(([name]) => join(folder, name)).join(", ")}.`
    : "This folder is a site already.";
}

function startSite(folder: string, hasPages: boolean): string[] {
  const config = writeConfig({ config: { title: titleOf(resolve(folder)) }, plugins: {} });
  const below = USUAL_FOLDERS.map((name) => join(folder, name)).find(
    (path) => existsSync(path) && findProject(resolve(path)),
  );
  return [
    create(folder, {
      ...(!findConfig(folder) && { "shedu.config.ts": config }),
      ...(!hasPages && { "index.md": home, "guide.md": guide }),
      ".gitignore": "_build/\n",
    }),
    ...(below ? [`To carry over the project in ${below} instead: shedu init ${forShell(below)}`] : []),
  ];
}

async function moveIn(folder: string, { file, importer, source }: Found, run: boolean): Promise<string[]> {
  if (findConfig(folder)) return ["This folder is a site already."];
  const plan = await importer.plan({ file, source, boundary: boundaryOf(source), run });
  const notes = plan.leftOver.map(({ file, line, text }) => `  ${relative(source, file)}:${line}: ${text}`);
  const mayRunHelp = !run && notes.some((note) => /computed$|depends on code$|cannot be read$/.test(note));
  return [
    create(folder, { "shedu.config.ts": writeConfig(plan) }),
    ...(notes.length > 0 ? ["Not carried over:", ...notes] : []),
    ...(plan.remarks ?? []),
    ...(mayRunHelp
      ? [`To have ${basename(file)} run for what it computes, delete the config and add --run.`]
      : []),
  ];
}

/** Starts a site, or gives another tool's project a config. It overwrites nothing. Returns what to tell the user. */
export async function init(folder: string, { run = false }: { run?: boolean } = {}): Promise<string> {
  try {
    mkdirSync(folder, { recursive: true });
    const source = resolve(folder);
    const hasPages = readdirSync(folder).some(isContent);
    // A folder without pages is a new site, whatever stands above it.
    const found = findProject(source, hasPages ? boundaryOf(source) : source);
    const site = found && found.source !== source ? join(folder, relative(source, found.source)) : folder;
    return [
      ...(found ? await moveIn(site, found, run) : startSite(site, hasPages)),
      ...adviceOnOldOutput(join(site, "_build/html")),
      `Preview it with: ${process.env.npm_command === "exec" ? "npx " : ""}shedu dev ${forShell(site)}`,
    ].join("\n");
  } catch (error) {
    throw new UsageFault(`Cannot start a site in ${folder}: ${messageOf(error)}`);
  }
}
