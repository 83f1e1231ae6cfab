import { type NodeOf, textOf } from "@shedu/doctree";
import { escapeHtml, type Html, markup, verbatim } from "../markup.js";
import type { View } from "./view.js";

interface Entry {
  heading: NodeOf<"heading">;
  children: Entry[];
}

const LEVELS = 3;

/** The page's sections, nested, without the heading that is its title. */
function entriesOf({ tree }: View): Entry[] {
  const top: Entry[] = [];
  const open: Entry[] = [];
  const headings = tree.children.filter((node) => node.type === "heading");
  const [first, ...rest] = headings;
  const isTitle = first && (first.depth === 1 || rest.every(({ depth }) => depth > first.depth));
  for (const heading of isTitle ? rest : headings) {
    while ((open.at(-1)?.heading.depth ?? 0) >= heading.depth) open.pop();
    const entry: Entry = { heading, children: [] };
    if (open.length < LEVELS && heading.id) (open.at(-1)?.children ?? top).push(entry);
    open.push(entry);
  }
  return top;
}

/** Lets a long name such as `fs.createReadStream(path)` wrap at its joints. */
const breakable = (label: string): Html =>
  verbatim(escapeHtml(label).replace(/(?<=\w{3}[._(])(?=[\w[])/g, "<wbr>"));

function list(entries: Entry[], view: View): Html {
  const items = entries.map(({ heading, children }) => {
    const url = view.links.page(view.page.name, heading.id);
    const label = heading.number ? `${heading.number} ${textOf(heading)}` : textOf(heading);
    return markup`<li><a href="${url}">${breakable(label)}</a>${children.length > 0 && list(children, view)}</li>\n`;
  });
  return markup`<ul>\n${items}</ul>`;
}

/** It is folded on a narrow screen. On a wide one the style sheet, or else the script, shows it open. */
export function contents(view: View): Html {
  const entries = entriesOf(view);
  if (entries.length === 0) return undefined;
  return markup`<details><summary>${view.output.translate("On this page")}</summary>${list(entries, view)}</details>`;
}
