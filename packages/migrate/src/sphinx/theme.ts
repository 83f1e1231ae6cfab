// Shedu has one theme. These are the options of others that mean something in it.
import { join, relative, sep } from "node:path";
import { isTable } from "../python/values.js";
import type { Settings } from "./settings.js";

interface Theme {
  logo?: string | { light: string; dark: string };
  editUrl?: string;
  links: Array<{ title: string; url: string }>;
}

const TABLES = ["html_theme_options", "html_context"];

/** The text under a key of the theme's options or of its context. */
export const themeOption = (settings: Settings, key: string): string | undefined =>
  TABLES.map(settings.peek)
    .map((table) => (isTable(table) ? table.get(key) : undefined))
    .find((value) => typeof value === "string");

/** The address of the project's repository, if the theme was told of it. */
export function themeRepository(option: (key: string) => string | undefined): string | undefined {
  const [user, name] = [option("github_user"), option("github_repo")];
  const address = option("source_repository") ?? option("repository_url");
  return address?.replace(/\/$/, "") ?? (user && name && `https://github.com/${user}/${name}`);
}

export function themeOf(settings: Settings, inStatic: (name: string) => string): Theme {
  const used = new Set<string>();
  const option = (key: string): string | undefined => {
    const value = themeOption(settings, key);
    if (value !== undefined) used.add(key);
    return value;
  };
  const [light, dark] = [option("light_logo") ?? option("logo"), option("dark_logo")];
  const repository = themeRepository(option);
  const branch =
    repository && (option("source_branch") ?? option("repository_branch") ?? option("github_version"));
  const { root, folder } = settings.project;
  const pages =
    branch &&
    (option("source_directory") ??
      option("path_to_docs") ??
      option("conf_py_path") ??
      relative(root, folder));
  const edit = branch && `${repository}/edit/${join(branch, pages ?? "").replaceAll(sep, "/")}`;
  const editUrl = option("source_edit_link")?.replace("{filename}", "{file}") ?? edit;

  const theme = settings.text("html_theme");
  if (theme) settings.note("html_theme", `the theme ${theme}: Shedu has its own`);
  settings.accept("html_theme_path");
  for (const name of TABLES) {
    const rest = [...(settings.take(isTable, name)?.keys() ?? [])].filter((key) => !used.has(key));
    if (rest.length > 0) settings.note(name, `${name}: ${rest.join(", ")}`);
  }
  return {
    logo: light && (dark ? { light: inStatic(light), dark: inStatic(dark) } : inStatic(light)),
    editUrl,
    links: repository
      ? [{ title: repository.includes("//github.com/") ? "GitHub" : "Source", url: repository }]
      : [],
  };
}
