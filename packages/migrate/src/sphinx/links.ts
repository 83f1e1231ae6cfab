// The options of the plugins that link to other sites.
import { isList, isText, nowOf, type Value } from "../python/values.js";
import type { Settings } from "./settings.js";

const hasPlaceholder = (text: Value): boolean => String(nowOf(text)).includes("%s");

/** Sphinx before version 4 took a prefix where it now takes a template. */
export function linkRoles(settings: Settings): object {
  const roles = settings.table("extlinks").flatMap(([name, value]) => {
    const [url, caption] = isList(value) ? value : [];
    if (!isText(url) || !hasPlaceholder(url))
      return settings.note("extlinks", `extlinks: "${name}" has no URL with %s`, name);
    const text = typeof caption === "string" && !hasPlaceholder(caption) ? `${caption}%s` : caption;
    return [[name, { url, text: isText(text) ? text : url }]];
  });
  return Object.fromEntries(roles);
}

export function namedLinks(settings: Settings): object {
  const isTemplate = (item: Value): boolean => isList(item) && isText(item[0]) && typeof item[1] === "number";
  const links = settings.table("epkg_dictionary").flatMap(([name, value]): Array<[string, Value]> => {
    if (isText(value)) return [[name, value]];
    const [base, ...rest] = isList(value) ? value : [];
    if (!isText(base) || !rest.every(isTemplate))
      settings.note("epkg_dictionary", `epkg_dictionary: "${name}" uses a Python function`, name);
    return isText(base) ? [[name, [base, ...rest.filter(isTemplate)]]] : [];
  });
  return Object.fromEntries(links);
}

export function intersphinxOptions(settings: Settings): object | undefined {
  const sites = settings.table("intersphinx_mapping").map(([name, value]) => {
    // The old form has the URL as its key.
    const [url, inventories] = isList(value) ? value : [name, value];
    const inventory = (isList(inventories) ? inventories : [inventories]).find(isText);
    const isLocal = typeof inventory === "string" && !inventory.includes("://");
    return [
      name,
      inventory ? { url, inventory: isLocal ? settings.project.fromSource(inventory) : inventory } : url,
    ];
  });
  const [timeout, days] = ["intersphinx_timeout", "intersphinx_cache_limit"].map(settings.number);
  const cacheDays = days !== undefined && days >= 0 ? days : undefined;
  return sites.length > 0
    ? { sites: Object.fromEntries(sites), timeout: timeout || undefined, cacheDays }
    : undefined;
}

/** The settings of sphinx-issues. */
export function issueOptions({ text, has }: Settings): object | undefined {
  if (!has(/^sphinx_issues$/)) return undefined;
  const kinds = ["issue", "pr", "commit", "user"];
  const setting = (kind: string, key: string): string | undefined =>
    text(kind === "issue" ? `issues_${key}` : `issues_${kind}_${key}`);
  return {
    repository: text("issues_default_group_project", "issues_github_path"),
    ...Object.fromEntries(kinds.map((kind) => [kind, setting(kind, "uri")])),
    // The extension's own default, which also keeps the roles on where nothing else is set.
    user: setting("user", "uri") ?? "https://github.com/sponsors/{user}",
    prefixes: Object.fromEntries(kinds.map((kind) => [kind, setting(kind, "prefix")])),
  };
}
