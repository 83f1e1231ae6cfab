import { type OutlineItem, outlineOf } from "@shedu/standard";
import { escapeHtml, type Html, markup, verbatim } from "../markup.js";
import type { View } from "./view.js";

const LEVELS = 3;

/** Lets a long name such as `fs.createReadStream(path)` wrap at its joints. */
const breakable = (label: string): Html =>
  verbatim(escapeHtml(label).replace(/(?<=\w{3}[._(])(?=[\w[])/g, "<wbr>"));

function list(outline: OutlineItem[], levels: number, view: View): Html {
  const items = outline.flatMap((item) => {
    if (!("id" in item) || !item.id || levels === 0) return [];
    const label = item.number ? `${item.number} ${item.title}` : item.title;
    return [
      markup`<li><a href="${view.links.page(view.page.name, item.id)}">${breakable(label)}</a>${list(item.children, levels - 1, view)}</li>\n`,
    ];
  });
  return items.length > 0 && markup`<ul>\n${items}</ul>`;
}

/** It is folded on a narrow screen. On a wide one the style sheet, or else the script, shows it open. */
export function contents(view: View): Html {
  const entries = list(outlineOf(view.tree).items, LEVELS, view);
  if (!entries) return undefined;
  return markup`<details><summary>${view.output.translate("On this page")}</summary>${entries}</details>`;
}
