// The settings of the builders that check a site.
import { patternOf } from "./patterns.js";
import type { Settings } from "./settings.js";

export function linkcheckOf(settings: Settings): object {
  const { number } = settings;
  const patterns = (name: string, before?: string): RegExp[] =>
    settings.strings(name).flatMap((python) => patternOf(settings, name, python, { before }));
  const attempts = number("linkcheck_retries");
  const maxWait = number("linkcheck_rate_limit_timeout");
  return {
    ignore: patterns("linkcheck_ignore"),
    ignoreAnchors: [
      ...(settings.off("linkcheck_anchors") === false ? [/^/] : []),
      ...patterns("linkcheck_anchors_ignore_for_url"),
      ...patterns("linkcheck_anchors_ignore", "[^#]*#"),
    ],
    timeout: number("linkcheck_timeout") || undefined,
    // Sphinx counts the first attempt.
    retries: attempts === undefined ? undefined : Math.max(0, attempts - 1),
    maxWait: maxWait && Math.ceil(maxWait),
    concurrency: number("linkcheck_workers") || undefined,
  };
}

export const spellingOf = ({ text, strings }: Settings): object => ({
  language: text("spelling_lang"),
  wordLists: text("spelling_word_list_filename")?.split(",") ?? strings("spelling_word_list_filename"),
});
