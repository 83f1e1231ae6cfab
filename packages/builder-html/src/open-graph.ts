import { posix } from "node:path";
import { type Root, textOf } from "@shedu/doctree";
import { type Context, InputError, type Output } from "@shedu/engine";
import { hashedName, isAbsoluteUrl } from "@shedu/writing";
import type { View } from "./layout/view.js";
import { encodePath } from "./links.js";
import { type Html, markup } from "./markup.js";
import { optionsOf } from "./site-options.js";

const LONGEST_DESCRIPTION = 200;

function siteImage(context: Context): { image?: string; imageAlt?: string } {
  const { openGraph } = optionsOf(context);
  return typeof openGraph === "object" ? openGraph : {};
}

/** Copies an image, and gives its address. `path` starts at the source folder. */
function publish(path: string, output: Output, warn: (message: string) => void): string | undefined {
  if (isAbsoluteUrl(path)) return path;
  if (/\.svg$/i.test(path)) warn(`Link previews do not show SVG, as "${path}" is. Use a PNG or JPEG.`);
  try {
    const bytes = output.readBytes(posix.join(".", path));
    const published = `_images/${hashedName(path, bytes)}`;
    output.write(published, bytes);
    return output.settings.url && output.settings.url + encodePath(published);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(`The image for link previews is left out. ${error.message}`);
    return undefined;
  }
}

/** What is wrong with the option is reported here, once, and not by every page. */
export function checkOpenGraph(output: Output): void {
  const warn = (message: string): void => output.warn(`html.openGraph: ${message}`, { rule: "open-graph" });
  const { image } = siteImage(output);
  if (!output.settings.url) warn("link previews need the site's address. Set url in the config.");
  if (image) publish(image, output, warn);
}

function openingWords({ children }: Root): string | undefined {
  const opening = children.flatMap((node) => (node.type === "paragraph" ? textOf(node).trim() || [] : []));
  const characters = [...(opening[0] ?? "").replace(/\s+/g, " ")];
  if (characters.length <= LONGEST_DESCRIPTION) return characters.join("") || undefined;
  return `${characters.slice(0, LONGEST_DESCRIPTION).join("").replace(/ \S*$/, "")}…`;
}

/** The tags beyond those that every page has. `url` is the page's own address. */
export function openGraphTags({ page, tree, output }: View, url: string | undefined): Html {
  const own = (...keys: string[]): string | undefined =>
    keys.map((key) => page.frontMatter[key]).find((value) => typeof value === "string");
  const site = siteImage(output);
  const typed = own("image", "og:image");
  const ownImage =
    typed &&
    publish(isAbsoluteUrl(typed) ? typed : output.resolvePath(typed), output, (message) =>
      output.warn(message, { rule: "open-graph" }),
    );
  const image = ownImage || (site.image && publish(site.image, output, () => {}));
  const alt = ownImage ? own("imageAlt", "og:image:alt") : site.imageAlt;
  const properties = {
    type: page.name === output.settings.root ? "website" : "article",
    url,
    description: page.description ? undefined : (own("og:description") ?? openingWords(tree)),
    image,
    "image:alt": image && (alt ?? page.title),
  };
  return [
    Object.entries(properties).map(
      ([name, value]) => value && markup`<meta property="og:${name}" content="${value}">\n`,
    ),
    markup`<meta name="twitter:card" content="${image ? "summary_large_image" : "summary"}">\n`,
  ];
}
