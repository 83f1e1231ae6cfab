import { extendHtml } from "@shedu/builder-html";
import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import styles from "../assets/notebook.css?bundle";
import { cellDirective } from "./cells.js";
import { galleryPages } from "./gallery/pages.js";
import { scriptDirective } from "./gallery/script.js";
import { collectThumbnail, galleryDirective } from "./gallery/thumbnails.js";
import { describeLines } from "./ipynb/lines.js";
import { readNotebook } from "./ipynb/read.js";
import { type NotebookOptions, schema } from "./options.js";
import { plotDirective } from "./plot.js";

export type { NotebookOptions };

/** Jupyter notebooks and folders of scripts as pages. To run their code, the site needs `runcode` too. */
export function notebook(given: NotebookOptions = {}): Plugin {
  const settings = checkOptions("notebook()", schema, given);
  return definePlugin({
    name: "notebook",
    options: settings,
    readers: {
      notebook: {
        suffixes: [".ipynb"],
        parse: (text, context) => readNotebook(text, context, settings),
        describeLines,
      },
    },
    directives: {
      "code-cell": cellDirective(settings),
      "gallery-script": scriptDirective(settings),
      nbgallery: galleryDirective,
      plot: plotDirective(settings),
    },
    hooks: [extendHtml({ styles: [styles] })],
    translations: {
      de: { Download: "Herunterladen:" },
      es: { Download: "Descargar" },
      fr: { Download: "Télécharger" },
    },
    collect: collectThumbnail,
    generate: (site) => settings.galleries.flatMap((gallery) => galleryPages(gallery, site)),
  });
}
