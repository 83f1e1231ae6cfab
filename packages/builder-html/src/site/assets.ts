import type { Context, Output } from "@shedu/engine";
import { hashedName } from "@shedu/writing";
import branchStyles from "../../assets/optional/branches.css?bundle";
import tabStyles from "../../assets/optional/sections.css?bundle";
import versionStyles from "../../assets/optional/versions.css?bundle";
import themeStyles from "../../assets/theme.css?bundle";
import branchScript from "../../browser/branches.ts?bundle";
import searchScript from "../../browser/search.ts?bundle";
import themeScript from "../../browser/theme.ts?bundle";
import versionScript from "../../browser/versions.ts?bundle";
import { extendHtml } from "../extension.js";
import type { HtmlOptions } from "../options.js";
import { reportFailure } from "../plugin-failure.js";
import { hasTabs, hasVersions, isExpandable, optionsOf } from "../site-options.js";
import { checkExtensions } from "./check-extensions.js";
import { relocated, writeNeededFiles } from "./shipped-styles.js";

/** A style sheet or script of the theme or of a plugin. */
export interface Asset {
  path: string;
  text: string;
  /** Where a plugin has it. */
  source?: URL;
}

const asset = (name: string, text: string): Asset => ({ path: `_shedu/${hashedName(name, text)}`, text });

export const themeAssets = {
  styles: asset("theme.css", themeStyles),
  script: asset("theme.js", themeScript),
  search: asset("search.js", searchScript),
};

/** The parts of the theme that only the sites that ask for them load. */
const OPTIONAL = [
  { isOn: hasTabs, styles: asset("sections.css", tabStyles) },
  {
    isOn: isExpandable,
    styles: asset("branches.css", branchStyles),
    scripts: asset("branches.js", branchScript),
  },
  {
    isOn: hasVersions,
    styles: asset("versions.css", versionStyles),
    scripts: asset("versions.js", versionScript),
  },
];

export const optionalAssets = (output: Output, kind: "styles" | "scripts"): Asset[] =>
  OPTIONAL.flatMap((part) => (part.isOn(output) && part[kind]) || []);

/** A reader's choice of scheme is `data-theme`. Without one, or without scripts, the system's holds. */
function variableStyles({ shared, light, dark }: HtmlOptions["variables"] = {}): Asset[] {
  const rule = (selector: string, values: Record<string, string> = {}): string => {
    const declarations = Object.entries(values).map(
      ([name, value]) => `--${name.replace(/^--/, "")}:${value}`,
    );
    return `${selector}{${declarations.join(";")}}`;
  };
  if (!shared && !light && !dark) return [];
  // Paper is light whatever the screen is.
  const rules = [
    rule(":root", shared),
    `@media print{${rule(":root", light)}}`,
    `@media not (prefers-color-scheme:dark){${rule(":root:not([data-theme=dark])", light)}}`,
    `@media screen and (prefers-color-scheme:dark){${rule(":root:not([data-theme=light])", dark)}}`,
    rule(":root[data-theme=light]", light),
    `@media screen{${rule(":root[data-theme=dark]", dark)}}`,
  ];
  return [asset("variables.css", `${rules.join("\n")}\n`)];
}

/** What plugins add to every page. `onFailure` is told of a file that cannot be read. */
function pluginAssets(
  context: Context,
  kind: "styles" | "scripts",
  onFailure?: (owner: string, error: unknown) => void,
): Asset[] {
  return context.connected(extendHtml).flatMap(({ plugin, value }) =>
    [value[kind] ?? []].flat().flatMap((source) => {
      try {
        const name = `${plugin.replace(/[^\w-]+/g, "-")}.${kind === "styles" ? "css" : "js"}`;
        if (typeof source === "string") return asset(name, source);
        if (kind === "scripts") return asset(name, context.readText(source));
        return { ...asset(name, relocated(source, source, context).text), source };
      } catch (error) {
        onFailure?.(plugin, error);
        return [];
      }
    }),
  );
}

/** The style sheets that follow the theme's: those of plugins, then the config's variables. */
export const addedStyles = (context: Context): Asset[] => [
  ...pluginAssets(context, "styles"),
  ...variableStyles(optionsOf(context).variables),
];

export const addedScripts = (context: Context): Asset[] => pluginAssets(context, "scripts");

/** A plugin's missing file is reported here, once, and not by every page. */
export function writeAssets(output: Output, { search, variables }: HtmlOptions): void {
  checkExtensions(output);
  const added = (["styles", "scripts"] as const).flatMap((kind) =>
    pluginAssets(output, kind, (owner, error) =>
      reportFailure(output, { owner, task: `its ${kind}` }, error),
    ),
  );
  const assets = [themeAssets.styles, themeAssets.script, ...added, ...variableStyles(variables)];
  assets.push(...optionalAssets(output, "styles"), ...optionalAssets(output, "scripts"));
  if (search !== false) assets.push(themeAssets.search);
  for (const { path, text } of assets) output.write(path, text);
  for (const { source } of added) if (source) writeNeededFiles(source, output);
}
