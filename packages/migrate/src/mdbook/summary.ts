import { posix } from "node:path";
import type { NavItem } from "../nav.js";

const LINK = /^(\s*)(?:([-*+]|\d+[.)])\s+)?\[(.*)\]\(\s*<?([^<>]*?)>?(?:\s+"[^"]*")?\s*\)\s*$/;
const HEADING = /^#+\s+(.*?)[\s#]*$/;
const NOTHING = /^\s*(?:[-*_=\s]{3,})?$/;

/** The navigation has no markup. */
const withoutMarkup = (title: string): string =>
  title.replace(/`+([^`]*)`+|\\([^\w\s])|(\*\*?|\b__?)(.+?)\3/g, "$1$2$4").trim();

function targetOf(address: string): Pick<NavItem, "page" | "url"> {
  if (/^https?:/.test(address)) return { url: address };
  // A chapter with no file is a draft.
  return address ? { page: posix.join(".", address.replaceAll("%20", " ")) } : {};
}

/** The chapters and parts of a `SUMMARY.md`. `report` is told of each line that is neither. */
export function readSummary(text: string, report: (line: number) => void): NavItem[] {
  const top: NavItem[] = [];
  let part: NavItem | undefined;
  let open: Array<{ indent: number; chapter: NavItem }> = [];
  let isAtStart = true;
  const lines = text.replace(/<!--.*?-->/gs, (comment) => comment.replace(/./g, "")).split("\n");
  for (const [index, line] of lines.entries()) {
    if (NOTHING.test(line)) continue;
    const [, space = "", bullet, title, address = ""] = LINK.exec(line) ?? [];
    const heading = HEADING.exec(line)?.[1];
    if (title !== undefined) {
      const chapter: NavItem = { title: withoutMarkup(title) || address, ...targetOf(address) };
      const indent = space.replaceAll("\t", "    ").length;
      open = bullet ? open.filter((outer) => outer.indent + 1 < indent) : [];
      if (!bullet) part = undefined;
      const parent = open.at(-1)?.chapter ?? part;
      if (parent) {
        parent.items ??= [];
        parent.items.push(chapter);
      } else top.push(Object.assign(chapter, bullet && { numbered: true }));
      if (bullet) open.push({ indent, chapter });
    } else if (heading === undefined) report(index + 1);
    // The first heading is the title of the file.
    else if (!isAtStart) {
      part = { title: withoutMarkup(heading), numbered: true };
      top.push(part);
      open = [];
    }
    isAtStart = false;
  }
  return top;
}
