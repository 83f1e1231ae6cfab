import { type OutlineItem, outlineOf, withinTocDepth } from "@shedu/standard";
import { ownLanguage } from "@shedu/writing";
import { type Html, markup, verbatim } from "../markup.js";
import { languageAttributes } from "./language.js";
import type { View } from "./view.js";

const LEVELS = 3;

/** Lets a long name such as `fs.createReadStream(path)` wrap at its joints. */
const breakable = (html: string): Html =>
  verbatim(
    html.replace(/(<math\b.*?<\/math>)|(?<=\w{3}[._(])(?=[\w[])/gs, (_, math?: string) => math ?? "<wbr>"),
  );

function list(outline: readonly OutlineItem[], levels: number, view: View, owner?: string): Html {
  const items = outline.flatMap((item) => {
    if (!("id" in item) || !item.id || levels === 0) return [];
    // Under its class, a member needs no name of the class before it.
    const title =
      owner && item.title.startsWith(`${owner}.`) ? item.title.slice(owner.length + 1) : item.title;
    const label = (item.number ? `${item.number} ` : "") + view.titleOf({ ...item, title });
    return [
      markup`<li><a href="${view.links.page(view.page.name, item.id)}">${breakable(label)}</a>${list(item.children, levels - 1, view, item.isObject ? item.title : undefined)}</li>\n`,
    ];
  });
  const language = languageAttributes(ownLanguage(view.info.frontMatter), view.output.settings.language);
  return items.length > 0 && markup`<ul${levels === LEVELS && language}>\n${items}</ul>`;
}

/** It is folded on a narrow screen. On a wide one the style sheet, or else the script, shows it open. */
export function contents(view: View): Html {
  const entries = list(
    withinTocDepth(outlineOf(view.tree).items, view.info.frontMatter.tocdepth),
    LEVELS,
    view,
  );
  if (!entries) return undefined;
  return markup`<details><summary>${view.output.translate("On this page")}</summary>${entries}</details>`;
}
