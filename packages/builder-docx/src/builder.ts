import { type Builder, defineBuilder } from "@shedu/engine";
import type { Macros } from "@shedu/tex";
import { fileStem } from "@shedu/writing";
import type { DocxOptions } from "./index.js";
import { prepareWordPage, type WordPage } from "./prepare-page.js";

export const createBuilder = (options: DocxOptions, macros: Macros): Builder =>
  defineBuilder<WordPage>({
    writePage: (tree, output) => prepareWordPage(tree, output, macros),
    async writeSite(output) {
      // Only the thread that puts the pages together loads the library.
      const { writeDocument } = await import("./document.js");
      const file = options.file ?? `${fileStem(output.settings.title)}.docx`;
      output.write(file, await writeDocument(output, { ...options, file }));
    },
  });
