import { type Builder, defineBuilder } from "@shedu/engine";
import type { Macros } from "@shedu/tex";
import type { DocxOptions } from "./index.js";
import { type PreparedPage, preparePage } from "./prepare-page.js";

const fileName = (title: string): string =>
  `${
    title
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "documentation"
  }.docx`;

export const createBuilder = (options: DocxOptions, macros: Macros): Builder =>
  defineBuilder<PreparedPage>({
    writePage: (tree, output) => preparePage(tree, output, macros),
    async writeSite(output) {
      // Only the thread that puts the pages together loads the library.
      const { writeDocument } = await import("./document.js");
      const file = options.file ?? fileName(output.settings.title);
      output.write(file, await writeDocument(output, { ...options, file }));
    },
  });
