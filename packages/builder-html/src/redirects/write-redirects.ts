import type { Output } from "@shedu/engine";
import { pagePath } from "../links.js";
import { redirectPlan } from "./plan.js";
import { redirectPage } from "./redirect-page.js";

/** Writes a file at each former address, and returns their paths. `copied` are those of the static files. */
export function writeRedirects(output: Output, copied: ReadonlySet<string>): string[] {
  const { files, faults } = output.ask(redirectPlan);
  for (const { rule, message, page, unless } of faults) {
    if (unless !== undefined && copied.has(unless)) continue;
    const file = page && output.page(page)?.file;
    output[rule === "redirect-loop" ? "error" : "warn"](message, {
      rule,
      ...(file && { at: { file, line: 1, column: 1 } }),
    });
  }
  if (files.size === 0) return [];
  // A page that has only lost some anchors forwards its readers itself.
  const pages = new Set(output.pages().map(({ name }) => pagePath(output.settings, name)));
  return [...files].flatMap(([path, targets]) => {
    if (copied.has(path))
      output.warn(`"${path}" is not redirected: a static file is there.`, { rule: "redirect-conflict" });
    if (copied.has(path) || pages.has(path)) return [];
    output.write(path, redirectPage(output.settings, targets));
    return path;
  });
}
