import { posix } from "node:path";
import { extendHtml, type Html, type HtmlPage, markup, pageUrl } from "@shedu/builder-html";
import type { Connection } from "@shedu/engine";
import styles from "../assets/languages.css?bundle";
import type { Edition, Language } from "./plugin.js";

function labelOf({ tag, label }: Language): string {
  if (label !== undefined) return label;
  try {
    const name =
      new Intl.DisplayNames([tag, "en"], { type: "language", languageDisplay: "standard" }).of(tag) ?? tag;
    return name.replace(/^./u, (initial) => initial.toLocaleUpperCase(tag));
  } catch {
    // `Intl` takes fewer tags than gettext does.
    return tag;
  }
}

/** Every language has the pages of the original, and some have more. */
function isIn({ folder }: Language, { name, file, output }: HtmlPage, { original, own }: Edition): boolean {
  if (own === original || !file?.startsWith(`${own.folder}/`)) return true;
  const suffixes = [...new Set([posix.extname(file), ".md", ".rst"])];
  return [".", original.folder, folder].some((place) =>
    suffixes.some((suffix) => output.exists(posix.join(place, name + suffix))),
  );
}

/** The URL of a page in another language: from this page, or if it can be `absolute`. */
function urlIn(language: Language, name: string, page: HtmlPage, edition: Edition, absolute = false): string {
  const { settings } = page.output;
  const { original } = edition;
  const here = (absolute && settings.url) || page.fileUrl("");
  const root =
    edition.own === original ? here : absolute && settings.url ? new URL("..", here).href : `${here}../`;
  const address = pageUrl({ ...settings, url: undefined }, name);
  return (root + (language === original ? "" : `${language.tag}/`) + address).replace(/^\.\/(?=.)/, "");
}

function alternates(page: HtmlPage, edition: Edition): Html {
  if (!page.output.page(page.name)) return undefined;
  const present = edition.published.filter((language) => isIn(language, page, edition));
  const link = (tag: string, language: Language): Html =>
    markup`\n<link rel="alternate" hreflang="${tag}" href="${urlIn(language, page.name, page, edition, true)}">`;
  const { original } = edition;
  return [
    present.map((language) => link(language.tag, language)),
    present.includes(original) && link("x-default", original),
  ];
}

/** A popover, so that it opens and closes without a script. */
function switcher(page: HtmlPage, edition: Edition): Html {
  const { output } = page;
  const items = edition.published.map((language) => {
    const { tag } = language;
    const name = page.name !== "404" && isIn(language, page, edition) ? page.name : output.settings.root;
    const current = language === edition.own && markup` aria-current="true"`;
    return markup`<li><a href="${urlIn(language, name, page, edition)}" lang="${tag}" hreflang="${tag}"${current}>${labelOf(language)}</a></li>`;
  });
  const label = labelOf(edition.own);
  return markup`<button class="site-language" type="button" popovertarget="shedu:languages" aria-label="${output.translate("Language")}: ${label}"><span>${label}</span></button>
<ul class="site-languages" id="shedu:languages" popover>${items}</ul>`;
}

const isWebsite = ({ output }: HtmlPage): boolean => output.builder.name !== "singlehtml";

/** The switcher and the `hreflang` links. */
export const website = (edition: Edition): Connection =>
  extendHtml({
    styles: [styles],
    page: (page) => void page.head.push(isWebsite(page) && alternates(page, edition)),
    layout: {
      controls: (page, others) => [others, isWebsite(page) && switcher(page, edition)],
    },
  });
