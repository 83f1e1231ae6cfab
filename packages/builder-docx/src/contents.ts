import { textOf } from "@shedu/doctree";
import { isRightToLeft, numberedTitle } from "@shedu/writing";
import { type FileChild, Paragraph } from "docx";
import { type Book, bookmarkName, internalLink } from "./book.js";
import type { Part } from "./chapters.js";
import { FIELD_END, fieldStart } from "./fields.js";
import { textRuns } from "./text-runs.js";

/** LibreOffice works out the page numbers only if they stand in no table-of-contents field, so only Word sees it. */
const forWord = (xml: string): string =>
  `<mc:AlternateContent><mc:Choice Requires="w15">${xml}</mc:Choice><mc:Fallback/></mc:AlternateContent>`;

/** Text of the document's own, which runs as the site's language does. */
export function plainParagraph(style: string, text: string, { output }: Book): Paragraph {
  const rightToLeft = isRightToLeft(output.settings.language) || undefined;
  return new Paragraph({ style, bidirectional: rightToLeft, children: textRuns(text, { rightToLeft }) });
}

/** A field with its entries filled in. Only a program that lays pages out knows their numbers, so it asks to be updated. */
export function tableOfContents(parts: readonly Part[], depth: number, book: Book): FileChild[] {
  const entries = parts.flatMap(({ chapter }) =>
    [...chapter.levels].flatMap(([heading, level]) =>
      heading.type === "heading" && level <= depth
        ? { name: bookmarkName(chapter.name, heading.id), title: textOf(numberedTitle(heading)), level }
        : [],
    ),
  );
  if (entries.length === 0) return [];

  const rightToLeft = isRightToLeft(book.output.settings.language) || undefined;
  const lines = entries.map(({ name, title, level }, index) => {
    book.bookmarks.add(name);
    const pageNumber = book.verbatim(fieldStart(`PAGEREF ${name} \\h`) + FIELD_END);
    return new Paragraph({
      style: `TOC${level}`,
      bidirectional: rightToLeft,
      tabStops: [{ type: "right", position: book.textArea.width, leader: "dot" }],
      children: [
        ...(index === 0
          ? [book.verbatim(forWord(fieldStart(`TOC \\o "1-${depth}" \\h \\z`, ' w:dirty="true"')))]
          : []),
        internalLink(name, [...textRuns(`${title.replace(/\s+/g, " ")}\t`, { rightToLeft }), pageNumber]),
      ],
    });
  });
  const end = new Paragraph({ style: "Gap", children: [book.verbatim(forWord(FIELD_END))] });
  return [plainParagraph("TOCHeading", book.output.translate("Contents"), book), ...lines, end];
}
