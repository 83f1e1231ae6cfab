import type { Settings } from "./settings.js";

/** The config's `html.openGraph`. The extension's image is a URL, or a path from the published site's root. */
export function openGraphOf(
  settings: Settings,
  inStatic: (name: string) => string,
): object | true | undefined {
  if (!settings.has(/^sphinxext\.opengraph$/)) return undefined;
  const image = settings.text("ogp_image")?.replace(/^\/?_static\/(.*)/, (_, name: string) => inStatic(name));
  const imageAlt = settings.text("ogp_image_alt");
  return image ? { image, imageAlt } : true;
}

/** The config's `html.lastUpdated`. An empty format turns it on too. */
export function lastUpdatedOf(settings: Settings): true | undefined {
  const name = "html_last_updated_fmt";
  const format = settings.take((value) => typeof value === "string", name);
  if (format)
    settings.note(
      name,
      `${name}: its format. Pages show the day of their last commit, as their language writes it`,
    );
  return format !== undefined || settings.has(/^sphinx_last_updated_by_git$/) || undefined;
}
