import { textOf } from "@shedu/doctree";
import { escapeXml } from "@shedu/writing";
import type { Book } from "./book.js";
import { tag, xhtml } from "./xml.js";

interface Entry {
  link: string;
  level: number;
  below: Entry[];
}

const listOf = (entries: Entry[]): string =>
  entries.length > 0
    ? tag("ol", {}, entries.map(({ link, below }) => tag("li", {}, link + listOf(below))).join("\n"))
    : "";

/** The table of contents, which reading systems show as their own. Every page is in it, however deep. */
export function navigation(book: Book, depth: number): string {
  const top: Entry = { link: "", level: 0, below: [] };
  let open = [top];
  for (const { name, title, levels } of book.chapters) {
    for (const [index, [heading, level]] of [...levels].entries()) {
      if (index > 0 && level > depth) continue;
      const text = ["number" in heading && heading.number, textOf(heading).trim() || title]
        .filter(Boolean)
        .join(" ");
      const entry = {
        link: tag("a", { href: book.urlOf(name, index > 0 ? heading.id : undefined) }, escapeXml(text)),
        level,
        below: [],
      };
      open = open.filter((outer) => outer.level < level);
      open.at(-1)?.below.push(entry);
      open.push(entry);
    }
  }
  const title = book.output.translate("Contents");
  const body = tag(
    "nav",
    { "epub:type": "toc", role: "doc-toc" },
    tag("h1", {}, escapeXml(title)) + listOf(top.below),
  );
  return xhtml({ title, language: book.output.settings.language }, body);
}
