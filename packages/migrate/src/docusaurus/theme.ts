import { existsSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { isWebAddress } from "../addresses.js";
import { listIn, tableIn, textIn } from "../data.js";
import type { DataSettings } from "../data-settings.js";
import { takeWhole } from "../javascript/settings.js";
import { attempt } from "../javascript/values.js";
import { isFile, pathFrom } from "../source-files.js";
import { plainText } from "../wording.js";
import type { Doc } from "./docs.js";

interface Site {
  /** The folder of the config, and that of the pages. */
  site: string;
  source: string;
  /** The address of the whole site, and the path of the docs in it. */
  root: string | undefined;
  route: string;
  /** Where the settings of the docs are. */
  at: string;
  docs: Doc[];
}

function linksOf(items: unknown, site: Site): object[] {
  return listIn(items)
    .map(tableIn)
    .flatMap((item) => {
      const title = textIn(item.label ?? item["aria-label"]);
      const url = textIn(item.href ?? item.to)?.replace(/^pathname:\/\//, "");
      const path = url && posix.join("/", url).replace(/\/$/, "");
      const doc = site.docs.find(
        ({ id, name }) => id === item.docId || [path, `${path}/index`].includes(site.route + name),
      );
      if (title && doc) return [{ title, page: doc.name }];
      if (!title || !url) return linksOf(item.items, site);
      return [{ title, url: isWebAddress(url) ? url : (site.root ?? "/") + url.replace(/^\//, "") }];
    });
}

function editUrlOf(settings: DataSettings, { site, source, at }: Site): string | undefined {
  const given = settings.peek(`${at}.editUrl`);
  const folder = pathFrom(site, source);
  const url =
    typeof given === "function"
      ? textIn(
          attempt(() =>
            given({ docPath: "{file}", versionDocsDirPath: folder, version: "current", locale: "en" }),
          ),
        )
      : typeof given === "string" && URL.canParse(given)
        ? new URL(folder, given.replace(/\/?$/, "/")).href
        : undefined;
  if (url) settings.accept(`${at}.editUrl`);
  return url;
}

export function htmlOf(settings: DataSettings, site: Site): object {
  const named = settings.strings("staticDirectories");
  const folders = (named.length > 0 ? named : ["static"])
    .map((folder) => resolve(site.site, folder))
    .filter(existsSync);
  const staticFile = (path: string): string | undefined => {
    const file = folders.map((folder) => join(folder, textIn(settings.peek(path)) ?? "")).find(isFile);
    if (file) settings.accept(path);
    return file && pathFrom(site.source, file);
  };
  const [light, dark] = ["src", "srcDark"].map((key) => staticFile(`themeConfig.navbar.logo.${key}`));
  const copyright = settings.text("themeConfig.footer.copyright");
  settings.accept(
    ...[
      "algolia",
      "prism",
      "colorMode",
      "navbar.title",
      "navbar.style",
      "navbar.logo.alt",
      "footer.style",
    ].map((key) => `themeConfig.${key}`),
  );
  return {
    logo: light && dark ? { light, dark } : light,
    favicon: staticFile("favicon"),
    links: linksOf(takeWhole(settings, "themeConfig.navbar.items"), site),
    editUrl: editUrlOf(settings, site),
    footer: copyright && plainText(copyright),
    lastUpdated: settings.flag(`${site.at}.showLastUpdateTime`) || undefined,
    static: folders.map((folder) => ({ from: pathFrom(site.source, folder), to: "." })),
  };
}
