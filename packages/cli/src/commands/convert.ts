import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { type Converted, converting } from "@shedu/convert";
import {
  boundaryOf,
  contains,
  Engine,
  listFiles,
  type Message,
  type Project,
  pageFilesOf,
  UsageFault,
} from "@shedu/engine/host";
import { findProject, writeConfig } from "@shedu/migrate";
import type { MarkdownOptions } from "@shedu/reader-markdown";
import type { RstReaderOptions } from "@shedu/reader-rst";
import { compiledConfig, findConfig } from "../config/compiled.js";
import { targetOf } from "../options.js";
import { loadProjects } from "../project.js";
import { displayPath, printMessages } from "../report/messages.js";

const DIALECT = /(?<=\bdialect["']?\s*:\s*["'])\w+(?=["'])/;

/** Both are real paths. */
function checkFolders(source: string, output: string): void {
  if (!existsSync(source)) throw new UsageFault(`There is no folder ${displayPath(source)}.`);
  if (contains(output, source) || (contains(source, output) && !contains(join(source, "_build"), output)))
    throw new UsageFault("The sources are never written over: name an output folder apart from them.");
  if (existsSync(output) && readdirSync(output).length > 0)
    throw new UsageFault(`${displayPath(output)} is not empty. Name a new folder.`);
}

/** A project that has only another tool's config gets the one that `shedu init` would write, in the output. */
async function configFolder(source: string, output: string): Promise<string> {
  const found = findConfig(source) ? undefined : findProject(source, boundaryOf(source));
  if (!found) return source;
  if (found.source !== source)
    throw new UsageFault(`The pages are in ${displayPath(found.source)}. Name that folder.`);
  const plan = await found.importer.plan({
    file: found.file,
    source,
    boundary: boundaryOf(source),
    run: false,
  });
  for (const { file, line, text } of plan.leftOver)
    console.error(`${displayPath(file)}:${line}: not carried over: ${text}`);
  writeFileSync(join(output, "shedu.config.ts"), writeConfig(plan));
  return output;
}

const optionsOf = <Options>({ plugins }: Project, plugin: string): Partial<Options> =>
  plugins.find(({ name }) => name === plugin)?.options ?? {};

const dialectOf = (project: Project): string =>
  optionsOf<MarkdownOptions>(project, "markdown").dialect ?? "shedu";

/** Has the engine read every page of each language, and returns the new files by their old names. */
async function convertPages(
  projects: Project[],
): Promise<{ files: Map<string, Converted>; messages: Message[] }> {
  const files = new Map<string, Converted>();
  const messages = new Map<string, Message>();
  const pages = new Set(projects.flatMap(pageFilesOf));
  // The original comes first. A file that is both a page and included is written as a page.
  const onConverted = (file: Converted): void => {
    const known = files.get(file.from);
    if (!known || (file.isPage && !known.isPage)) files.set(file.from, file);
  };
  for (const project of projects) {
    const { prolog = "", epilog = "" } = optionsOf<RstReaderOptions>(project, "rst");
    const plugins = converting(project.plugins, {
      dialect: dialectOf(project),
      prolog: `${prolog}\n\n${epilog}`,
      suffixes: project.suffixes ?? {},
      isPage: (file) => pages.has(file),
      onConverted,
    });
    const outcome = await new Engine({ ...project, plugins, builder: "convert" }).run({
      jobs: 1,
      fresh: true,
    });
    for (const message of outcome.messages) messages.set(`${message.file} ${message}`, message);
  }
  return { files, messages: [...messages.values()] };
}

function writeFiles(source: string, output: string, files: Map<string, Converted>): void {
  for (const file of listFiles(source, { avoid: [output] }))
    if (!files.has(file)) cpSync(join(source, file), join(output, file), { dereference: true });
  for (const { to, text } of files.values()) {
    mkdirSync(dirname(join(output, to)), { recursive: true });
    writeFileSync(join(output, to), text);
  }
}

/** Has the new config name Shedu's dialect and the new files. Returns what is left for the user to do. */
function updateConfig(output: string, dialect: string, files: Map<string, Converted>): string[] {
  const file = findConfig(output);
  if (!file) return [];
  const text = readFileSync(file, "utf8").replace(
    /(?<=["'])[^"'\n]+(?=["'])/g,
    (name) => files.get(name)?.to ?? name,
  );
  writeFileSync(file, dialect === "shedu" ? text : text.replace(DIALECT, "shedu"));
  return dialect === "shedu" || DIALECT.test(text)
    ? []
    : [`Set markdown.dialect to "shedu" in ${basename(file)}.`];
}

/** Writes a site again as Shedu's Markdown, and tells the user of it. Returns the exit code. */
export async function convert(from: string, to: string): Promise<0 | 1> {
  const { source, output } = targetOf({ source: from, output: to });
  checkFolders(source, output);
  mkdirSync(output, { recursive: true });
  const work = mkdtempSync(join(tmpdir(), "shedu-convert-"));
  try {
    const folder = await configFolder(source, output);
    const target = targetOf({
      source: folder,
      output: join(work, "output"),
      cacheDir: join(work, "cache"),
      exec: false,
    });
    const { projects } = await loadProjects({
      target,
      compiled: await compiledConfig(folder, target.cache, true),
    });
    const { files, messages } = await convertPages(projects.map((project) => ({ ...project, source })));
    writeFiles(source, output, files);
    const advice = updateConfig(output, dialectOf(projects[0]), files);
    if (listFiles(output, { avoid: [] }).some((file) => file.endsWith(".po")))
      advice.push("Catalogs are copied as they are. Their passages with markup no longer match the pages.");
    if (dirname(source) !== dirname(output))
      advice.push(
        "Paths that lead out of the site are unchanged: they work once it is beside the old one, or in its place.",
      );
    printMessages(messages);
    const pages = [...files.values()].filter(({ isPage }) => isPage).length;
    console.log(
      [`Wrote ${pages} page${pages === 1 ? "" : "s"} into ${displayPath(output)}.`, ...advice].join("\n"),
    );
    return messages.some(({ fatal }) => fatal) ? 1 : 0;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
