import { posix } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.js";

const PAGE_SUFFIX = /\.(mdx|mdoc|mdown|mkdn?|myst|qmd|rmd|rest|adoc|asciidoc|textile|ipynb)$/i;

/** Whether some tool would take a file for a page, even if no reader here does. */
export const looksLikePage = (file: string): boolean => PAGE_SUFFIX.test(file);

/** One warning for each suffix, at its first file. */
export function warningsOfUnread(files: readonly string[]): Diagnostic[] {
  const suffixOf = (file: string): string => posix.extname(file).toLowerCase();
  return [...new Set(files.map(suffixOf))].map((suffix) => {
    const [file, ...others] = files.filter((other) => suffixOf(other) === suffix);
    const subject = others.length > 0 ? `This file and ${others.length} more are` : "This file is";
    return {
      severity: "warning",
      rule: "unread-page",
      message:
        `${subject} not built: nothing reads "${suffix}". ` +
        `Give that a reader with "suffixes" or a plugin, or add "**/*${suffix}" to "exclude".`,
      place: { file, line: 1, column: 1 },
    };
  });
}
