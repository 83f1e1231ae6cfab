import { checkOptions, definePlugin, type Plugin, type Site } from "@shedu/engine";
import * as v from "valibot";
import { bibliographyDirective, listWorks } from "./bibliography.js";
import { citationRoles } from "./citations.js";
import { bibliographies, citedKeys } from "./facts.js";
import { libraryOf } from "./library.js";
import { STYLES, type Style } from "./styles.js";

/** The options of `cite()`. */
export interface CiteOptions {
  /** BibTeX files, and CSL JSON files if their names end in `.json`, from the source folder. */
  files?: string[];
  /** Defaults to `alpha`, which marks a work as `[Knu84]`. */
  style?: Style;
}

const schema = v.strictObject({
  files: v.optional(v.array(v.string()), []),
  style: v.optional(v.picklist(STYLES), "alpha"),
});

function checkFiles(configured: string[], site: Site): void {
  const lists = [configured, ...site.all(bibliographies).map(({ value }) => value.files)];
  for (const files of new Map(lists.map((list) => [list.join(), list])).values()) {
    for (const file of files.filter((one) => !site.exists(one)))
      site.error(`There is no file of works "${file}".`, { rule: "missing-file" });
    for (const { message, file, line } of libraryOf(files, site).problems)
      site.warn(message, { rule: "bad-entry", at: { file, line, column: 1 } });
  }
}

/** Citations of works in BibTeX and CSL JSON files, and lists of them. */
export function cite(given: CiteOptions = {}): Plugin {
  const settings = checkOptions("cite()", schema, given);
  return definePlugin({
    name: "cite",
    options: settings,
    directives: {
      bibliography: bibliographyDirective(settings),
      footbibliography: bibliographyDirective(settings, true),
    },
    roles: citationRoles(settings.files),
    nodes: { bibliography: { resolve: listWorks } },
    queries: [citedKeys],
    check: (site) => checkFiles(settings.files, site),
  });
}
