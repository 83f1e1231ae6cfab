import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseDocument } from "yaml";
import { DataSettings, isTable, listIn, type Table, textIn, UNKNOWN } from "../data-settings.js";
import type { Note, Plan, Request } from "../plan.js";
import { filesUnder, readConfig } from "../source-files.js";
import type { Modules } from "./modules.js";

export type NavEntry =
  | string
  | { title?: string; page?: string; url?: string; folder?: string; items?: NavEntry[]; collapsed?: boolean };

export const tableIn = (value: unknown): Table => (isTable(value) ? value : {});

export const withoutSuffix = (file: string): string => file.replace(/\.mdx?$/, "");

export const isWebAddress = (url: string): boolean => /^(?:[a-z]+:|\/\/)/i.test(url);

/** The config that a module exports. `arrange` gives names to what the tool keeps in lists. */
export function settingsOf(
  file: string,
  modules: Modules,
  arrange = (config: Table): Table => config,
): DataSettings {
  const config = modules.configIn(file);
  // A setting's line is found by its name, which imports and comments may have too.
  const text = readConfig(file).replace(/^[ \t]*(?:import |\} from |\/[/*]|\*).*/gm, "");
  const settings = new DataSettings(file, text, arrange(tableIn(config)));
  if (!isTable(config)) settings.note("export", `all of ${basename(file)}, which only running it would tell`);
  return settings;
}

const holdsUnknown = (value: unknown, depth = 0): boolean =>
  value === UNKNOWN ||
  (typeof value === "object" &&
    depth < 20 &&
    Object.values(value ?? {}).some((part) => holdsUnknown(part, depth + 1)));

/** Takes a setting that has parts, and lists it if some of them are missing. */
export function takeWhole(settings: DataSettings, path: string): unknown {
  if (holdsUnknown(settings.peek(path)))
    settings.note(path, `some of ${path}, which only running the config would tell`);
  return settings.take(path);
}

/** Links that a theme shows as icons. */
export const socialLinks = (entries: unknown): Array<{ title: string; url: string }> =>
  listIn(entries).flatMap((entry) => {
    const { label, ariaLabel, icon, link, href } = tableIn(entry);
    const url = textIn(link ?? href);
    if (!url || !URL.canParse(url)) return [];
    const name = textIn(icon)
      ?.replace(/^./, (letter) => letter.toUpperCase())
      .replace(/hub|lab|tube/, (word) => word.replace(/^./, (letter) => letter.toUpperCase()));
    return [{ title: textIn(label ?? ariaLabel) ?? name ?? new URL(url).hostname, url }];
  });

export const plainText = (html: string): string =>
  html
    .replace(/<[^>]*>/g, "")
    .replaceAll("&copy;", "©")
    .trim();

/** A page's file, from the source folder, with its front matter. */
export interface PageFile {
  file: string;
  frontMatter: Table;
}

export function pagesIn(source: string): PageFile[] {
  return filesUnder(source)
    .filter((file) => /\.mdx?$/.test(file))
    .map((file) => {
      const yaml = /^---[ \t]*\n([\s\S]*?)\n---/.exec(readConfig(join(source, file)))?.[1] ?? "";
      const document = parseDocument(yaml, { logLevel: "silent" });
      // The build reports front matter that cannot be read.
      return { file, frontMatter: document.errors.length > 0 ? {} : tableIn(document.toJS()) };
    });
}

/** The plugins that some pages need. */
export function pluginsFor(pages: readonly PageFile[], source: string): Record<string, object> {
  const hasDiagrams = pages.some(({ file }) =>
    /^```mermaid\b/m.test(readFileSync(join(source, file), "utf8")),
  );
  return hasDiagrams ? { mermaid: {} } : {};
}

/** The config's `renames`, for pages whose names are not their files'. */
export const renamesOf = (pages: ReadonlyArray<{ file: string; name: string }>): Map<string, string> =>
  new Map(
    pages
      .map(({ file, name }) => [withoutSuffix(file), name] as const)
      .filter(([stem, name]) => stem !== name),
  );

/** What a plan has to tell the user. */
export function reportOf(
  notes: Note[],
  modules: Modules,
  { run }: Request,
): Pick<Plan, "leftOver" | "remarks"> {
  const variables = [...modules.variables].join(", ");
  return {
    leftOver: [...notes, ...modules.notes],
    remarks: [
      ...(variables
        ? [`Check what depends on these variables, which were taken as not set: ${variables}.`]
        : []),
      ...(run ? ["--run has no effect here: a JavaScript config is never run."] : []),
    ],
  };
}
