import type { Snippet } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { chooseLanguage } from "./languages.js";
import { settingsOf } from "./settings.js";

/** What starts processes and compiles code is loaded when the first example is run. */
export const runExample: typeof import("./run-example.js").runExample = async (...given) =>
  (await import("./run-example.js")).runExample(...given);

/** These mean what they do for the `runcode` directive. */
export interface SnippetOptions {
  /** Defaults to the snippet's, and then to the site's. */
  language?: string;
  current?: boolean;
  deps?: string[];
  env?: Record<string, string>;
  timeout?: number;
}

/**
 * Runs code as the `runcode` directive does, cache included, and returns what it printed. It returns nothing under
 * `--no-exec`, and when the code fails, which it has then reported. The site need not have the plugin.
 */
export async function runSnippet(
  code: Snippet,
  page: Page,
  options: SnippetOptions = {},
): Promise<string | undefined> {
  if (!page.mayExecute()) return undefined;
  const language = chooseLanguage([options.language ?? code.language], settingsOf(page));
  const result = await runExample(
    code,
    language,
    { ...options, env: Object.entries(options.env ?? {}) },
    page,
  );
  return result.isSound ? result.output.filter((part) => typeof part === "string").join("\n") : undefined;
}
