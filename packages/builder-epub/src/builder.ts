import { type Builder, defineBuilder } from "@shedu/engine";
import type { Macros } from "@shedu/tex";
import { chaptersOf, fileStem, type PreparedPage, preparePage } from "@shedu/writing";
import { type Zippable, zipSync } from "fflate";
import styles from "../assets/book.css?bundle";
import { blocksOf } from "./blocks.js";
import { Book } from "./book.js";
import { addCover } from "./cover.js";
import type { EpubOptions } from "./index.js";
import { toMathml } from "./mathml.js";
import { navigation } from "./navigation.js";
import { CONTAINER, packageDocument } from "./package.js";
import { xhtml } from "./xml.js";

/** A time with no zone, which is what a ZIP file keeps. */
const ZIP_TIME = "1980-01-02T00:00";

function zip(book: Book, options: EpubOptions): Uint8Array {
  const entries: Zippable = {
    // It must come first, and not be compressed.
    mimetype: [Buffer.from("application/epub+zip"), { level: 0 }],
    "META-INF/container.xml": Buffer.from(CONTAINER),
    "EPUB/package.opf": Buffer.from(packageDocument(book, options)),
  };
  for (const [path, { content }] of book.items) entries[`EPUB/${path}`] = Buffer.from(content);
  return zipSync(entries, { mtime: ZIP_TIME });
}

export const createBuilder = (options: EpubOptions, macros: Macros): Builder =>
  defineBuilder<PreparedPage>({
    tags: ["html"],
    writePage: (tree, output) => preparePage(tree, output, { macros, convert: toMathml }),
    writeSite(output) {
      const chapters = chaptersOf(output);
      const book = new Book(output, chapters, options.title ?? output.settings.title);
      const sheets = [styles, ...(options.styles ?? []).map((file) => output.readText(file))];
      book.items.set("book.css", { type: "text/css", content: sheets.join("\n") });
      addCover(book, options);
      book.addPage("navigation.xhtml", navigation(book, options.contentsDepth ?? 3), ["nav"]);
      for (const chapter of chapters) {
        const body = blocksOf(chapter.tree, { book, chapter, written: new Set() });
        book.addPage(
          book.fileOf(chapter.name),
          xhtml(chapter, body),
          body.includes("<math ") ? ["mathml"] : [],
        );
      }
      output.write(options.file ?? `${fileStem(book.title)}.epub`, zip(book, options));
    },
  });
