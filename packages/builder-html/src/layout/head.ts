import findRootScript from "../../browser/find-root.ts?bundle";
import { pageUrl } from "../links.js";
import { type Html, markup, verbatim } from "../markup.js";
import { openGraphTags } from "../open-graph.js";
import { movedAnchors } from "../redirects/plan.js";
import { redirectScript } from "../redirects/redirect-page.js";
import { searchIndexOf } from "../search/index-page.js";
import { addedScripts, addedStyles, optionalAssets, themeAssets } from "../site/assets.js";
import { extraStyles } from "../site/extras.js";
import { userFileUrl } from "../site/user-files.js";
import { isWebsite } from "../site-options.js";
import { scriptPhrases } from "../translations.js";
import type { View } from "./view.js";

/** A host shows the 404 page at any address, so its relative links need a base: from `url`, or else found by a script. */
function notFoundBase({ output }: View): Html {
  const { url } = output.settings;
  return markup`${url && markup`<base href="${new URL("404.html", url).pathname}">\n`}<script data-probe="${themeAssets.styles.path}">${verbatim(findRootScript.trim())}</script>
<meta name="robots" content="noindex">\n`;
}

function metadata(view: View): Html {
  const { page, options, links, output } = view;
  const { settings } = output;
  const { name, title, description } = page;
  const url = settings.url && name !== "404" && pageUrl(settings, name);
  return [
    markup`<title>${title === settings.title ? title : `${title} – ${settings.title}`}</title>
<meta name="generator" content="Shedu">
<meta property="og:title" content="${title}">
<meta property="og:site_name" content="${settings.title}">\n`,
    description && markup`<meta name="description" property="og:description" content="${description}">\n`,
    url && markup`<link rel="canonical" href="${url}">\n`,
    options.openGraph && openGraphTags(view, url || undefined),
    options.llms &&
      output.builder.name !== "singlehtml" &&
      output.page(name) &&
      markup`<link rel="alternate" type="text/markdown" href="${links.file(`${name}.md`)}">\n`,
  ];
}

function styles({ options, content, links, output }: View): Html {
  const assets = [
    themeAssets.styles,
    ...optionalAssets(output, "styles"),
    ...content.extras.toSorted().map((extra) => extraStyles(extra, output)),
    ...addedStyles(output),
  ];
  const urls = [
    ...assets.map(({ path }) => links.file(path)),
    ...(options.styles ?? []).map((file) => userFileUrl(file, links, output)),
  ];
  return urls.map((url) => url && markup`<link rel="stylesheet" href="${url}">\n`);
}

/** The theme's script is not deferred: it sets the reader's colour scheme before anything is drawn. */
function scripts({ options, links, output }: View): Html {
  const phrases = scriptPhrases.flatMap((phrase) => {
    const translated = output.translate(phrase);
    return translated === phrase ? [] : [[phrase, translated]];
  });
  const settings = [
    options.search !== false &&
      markup` data-search="${links.file(themeAssets.search.path)}" data-index="${links.file(searchIndexOf(output).folder)}"`,
    phrases.length > 0 && markup` data-phrases="${JSON.stringify(phrases)}"`,
  ];
  return [
    markup`<script src="${links.file(themeAssets.script.path)}"${settings}></script>`,
    [...optionalAssets(output, "scripts"), ...addedScripts(output)].map(
      ({ path }) => markup`\n<script defer src="${links.file(path)}"></script>`,
    ),
    options.scripts?.map((file) => {
      const url = userFileUrl(file, links, output);
      return (
        url &&
        markup`\n<script ${file.endsWith(".mjs") ? markup`type="module"` : "defer"} src="${url}"></script>`
      );
    }),
  ];
}

export function head(view: View): Html {
  const { page, options, links, output } = view;
  // An empty icon keeps browsers from asking the host's root for one.
  const icon = (options.favicon && userFileUrl(options.favicon, links, output)) ?? "data:,";
  const moved = isWebsite(output) && output.ask(movedAnchors, page.name);
  return markup`<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${page.name === "404" && notFoundBase(view)}${moved && redirectScript(moved)}${metadata(view)}<link rel="icon" href="${icon}">
${styles(view)}${scripts(view)}${page.head}`;
}
