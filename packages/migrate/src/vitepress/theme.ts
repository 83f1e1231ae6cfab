import { posix } from "node:path";
import { isWebAddress } from "../addresses.js";
import { listIn, tableIn, textIn } from "../data.js";
import type { DataSettings } from "../data-settings.js";
import { socialLinks } from "../header-links.js";
import { takeWhole } from "../javascript/settings.js";
import { plainText } from "../wording.js";
import { navigationOf, type PageAt } from "./nav.js";

const inPublic = (url: unknown): string | undefined => {
  const path = textIn(url);
  return path && !isWebAddress(path) ? posix.join("public", path) : undefined;
};

function logoOf(logo: unknown): unknown {
  const { src, light, dark } = tableIn(logo);
  return light && dark ? { light: inPublic(light), dark: inPublic(dark) } : inPublic(src ?? logo);
}

/** Of the tags for the head, only the icon has a setting. */
export function faviconOf(settings: DataSettings, exists: (file: string) => boolean): string | undefined {
  const tags = listIn(settings.take("head")).map((tag) => tableIn(listIn(tag)[1]));
  const icon = tags.find(({ rel }) => /^(shortcut )?icon$/.test(String(textIn(rel))));
  if (tags.length > Number(!!icon)) settings.note("head", "the tags of head, but for the icon");
  const base = textIn(settings.peek("base")) ?? "/";
  const file = inPublic(textIn(icon?.href)?.replace(base, "/") ?? "favicon.ico");
  return file && exists(file) ? file : undefined;
}

/** What the default theme is told, in the first of some places that says it. */
export function themeOf(places: Array<[settings: DataSettings, path: string]>, pageAt: PageAt) {
  const take = (key: string): unknown =>
    places
      .map(([settings, path]) => takeWhole(settings, `${path}.${key}`))
      .find((value) => value !== undefined);
  for (const [settings, path] of places) settings.accept(`${path}.search`, `${path}.outline`);
  const { nav, links, tabs } = navigationOf(take("nav"), take("sidebar"), pageAt);
  const { message, copyright } = tableIn(take("footer"));
  const html = {
    logo: logoOf(take("logo")),
    links: [...links, ...socialLinks(take("socialLinks"))],
    tabs,
    editUrl: textIn(tableIn(take("editLink")).pattern)?.replace(":path", "{file}"),
    footer: plainText([message, copyright].flatMap((line) => textIn(line) ?? []).join(" ")) || undefined,
    lastUpdated: take("lastUpdated") ? true : undefined,
  };
  return { nav, html };
}
