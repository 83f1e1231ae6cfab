import { textOf } from "@shedu/doctree";
import { type FileChild, Paragraph } from "docx";
import { titleOf } from "./blocks.js";
import { type Book, bookmarkName, internalLink } from "./book.js";
import type { Part } from "./chapters.js";
import { textRuns } from "./inlines.js";
import { FIELD_END, fieldStart } from "./xml.js";

/** LibreOffice works out the page numbers only if they stand in no table-of-contents field, so only Word sees it. */
const forWord = (xml: string): string =>
  `<mc:AlternateContent><mc:Choice Requires="w15">${xml}</mc:Choice><mc:Fallback/></mc:AlternateContent>`;

/** A field with its entries filled in. Only a program that lays pages out knows their numbers, so it asks to be updated. */
export function tableOfContents(parts: readonly Part[], depth: number, book: Book): FileChild[] {
  const entries = parts.flatMap(({ chapter }) =>
    [...chapter.levels].flatMap(([heading, level]) =>
      heading.type === "heading" && level <= depth
        ? { name: bookmarkName(chapter.name, heading.id), title: textOf(titleOf(heading)), level }
        : [],
    ),
  );
  if (entries.length === 0) return [];

  const lines = entries.map(({ name, title, level }, index) => {
    book.bookmarks.add(name);
    const pageNumber = book.verbatim(fieldStart(`PAGEREF ${name} \\h`) + FIELD_END);
    return new Paragraph({
      style: `TOC${level}`,
      tabStops: [{ type: "right", position: book.textArea.width, leader: "dot" }],
      children: [
        ...(index === 0
          ? [book.verbatim(forWord(fieldStart(`TOC \\o "1-${depth}" \\h \\z`, ' w:dirty="true"')))]
          : []),
        internalLink(name, [...textRuns(`${title.replace(/\s+/g, " ")}\t`), pageNumber]),
      ],
    });
  });
  const end = new Paragraph({ style: "Gap", children: [book.verbatim(forWord(FIELD_END))] });
  return [
    new Paragraph({ style: "TOCHeading", children: textRuns(book.output.translate("Contents")) }),
    ...lines,
    end,
  ];
}
