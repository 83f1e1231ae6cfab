import { walk } from "@shedu/doctree";
import type { SiteOutput } from "@shedu/engine";
import { subtitleOf } from "@shedu/writing";
import { Document, type FileChild, Footer, PageNumber, Paragraph, TextRun } from "docx";
import { blocksOf, flush } from "./blocks.js";
import { Book, bookmarkName } from "./book.js";
import { type Part, partsOf } from "./chapters.js";
import { plainParagraph, tableOfContents } from "./contents.js";
import { numberFootnotes } from "./footnotes.js";
import type { DocxOptions } from "./index.js";
import { pack } from "./pack.js";
import type { WordPage } from "./prepare-page.js";
import type { State } from "./state.js";
import { stylesOf } from "./styles.js";

/** In twentieths of a point. */
const PAPERS = { a4: { width: 11906, height: 16838 }, letter: { width: 12240, height: 15840 } };
const MARGIN = 1300;

/** Only what is linked to gets a bookmark, and a link to what is missing leads to the top of its page. */
function chooseBookmarks(parts: readonly Part[], book: Book): void {
  const present = new Set<string>();
  const wanted = new Set<string>();
  for (const { chapter, tree } of parts) {
    book.bookmarks.add(bookmarkName(chapter.name));
    walk(tree, (node) => {
      if (node.id !== undefined) present.add(bookmarkName(chapter.name, node.id));
      if (node.type === "xref") wanted.add(bookmarkName(node.page, node.anchor));
    });
  }
  for (const name of wanted) if (present.has(name)) book.bookmarks.add(name);
}

function writePart({ chapter, tree }: Part, book: Book): FileChild[] {
  numberFootnotes(tree, chapter, book);
  const pending = { content: book.bookmark(bookmarkName(chapter.name)) };
  const state: State = { book, chapter, pending, part: "text", width: book.textArea.width, indent: 0 };
  return [...blocksOf(tree, state), ...flush(state)];
}

function titlePage(book: Book): Paragraph[] {
  const { title } = book.output.settings;
  const subtitle = subtitleOf(book.output);
  return [
    plainParagraph("Title", title, book),
    ...(subtitle === undefined ? [] : [plainParagraph("Subtitle", subtitle, book)]),
  ];
}

export function writeDocument(
  output: SiteOutput<WordPage>,
  { file, paper = "a4", contentsDepth = 2 }: DocxOptions & { file: string },
): Promise<Uint8Array> {
  const size = PAPERS[paper];
  const book = new Book(output, file, { width: size.width - 2 * MARGIN, height: size.height - 3 * MARGIN });
  const parts = partsOf(output);
  chooseBookmarks(parts, book);
  const children = [
    ...tableOfContents(parts, contentsDepth, book),
    ...parts.flatMap((part) => writePart(part, book)),
  ];

  const properties = { page: { size, margin: { top: MARGIN, right: MARGIN, bottom: MARGIN, left: MARGIN } } };
  const pageNumber = new Paragraph({
    style: "Footer",
    children: [new TextRun({ children: [PageNumber.CURRENT] })],
  });
  const document = new Document({
    styles: stylesOf(output.settings.language),
    footnotes: Object.fromEntries(
      [...book.footnotes].map(([number, content]) => [number, { children: content as Paragraph[] }]),
    ),
    sections: [
      { properties, children: titlePage(book) },
      { properties, footers: { default: new Footer({ children: [pageNumber] }) }, children },
    ],
  });
  return pack(document, book);
}
