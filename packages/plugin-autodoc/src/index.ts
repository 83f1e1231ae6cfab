import { extendHtml } from "@shedu/builder-html";
import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import { graphDirective, graphStyles } from "@shedu/graphs";
import { pythonSetup } from "@shedu/python";
import { missingReference } from "@shedu/standard";
import styles from "../assets/autodoc.css?bundle";
import { diagramDirective } from "./directives/diagram.js";
import { objectDirectives } from "./directives/objects.js";
import { checkDefaults } from "./directives/options.js";
import { summaryDirective } from "./directives/summary.js";
import { type AutodocOptions, schema } from "./options.js";
import { packagePages } from "./pages/package.js";
import { sourceDirective, sourcePages } from "./pages/source.js";
import { stubPages } from "./pages/stubs.js";
import { Questions } from "./questions.js";
import { sourceLinkHandlers } from "./render/source-links.js";
import { linkBySynonym } from "./synonyms.js";
import { translations } from "./translations.js";

export type { AutodocOptions };

/** API pages from Python source. It is read and not imported, so neither Python nor any dependency is needed. */
export function autodoc(given: AutodocOptions = {}): Plugin {
  const settings = checkOptions("autodoc()", schema, given);
  checkDefaults(settings.defaults);
  const questions = new Questions(settings);
  return definePlugin({
    name: "autodoc",
    options: settings,
    directives: {
      ...objectDirectives(questions),
      autosummary: summaryDirective(questions),
      "inheritance-diagram": diagramDirective(questions),
      "autodoc-graph": graphDirective(),
      "autodoc-source": sourceDirective(questions),
    },
    nodes: { pythonSource: sourceLinkHandlers },
    extractors: [questions.extractor],
    hooks: [
      graphStyles,
      extendHtml({ styles: [styles] }),
      missingReference((missing, site) => linkBySynonym(missing, questions, site)),
      pythonSetup({ paths: settings.paths, python: settings.python }),
    ],
    translations,
    async generate(site) {
      const { pages, generateSummaries } = settings;
      return [
        ...(pages === undefined ? [] : await packagePages(pages, questions, site)),
        ...(generateSummaries ? await stubPages(questions, site) : []),
        ...sourcePages(site),
      ];
    },
    // A generated page may list more pages in a docstring's summary, and each has source to link to.
    generateRounds: 8,
  });
}
