// The settings of the builders that check a site.
import { NONE } from "../plan.js";
import { DOCTEST_FLAGS } from "../python/functions.js";
import { patternOf } from "./patterns.js";
import { pythonPaths } from "./python-paths.js";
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

export function doctestOf(settings: Settings): object | undefined {
  if (!settings.has(/^sphinx\.ext\.doctest$/)) return undefined;
  const bits = settings.number("doctest_default_flags");
  const flags = bits === undefined ? undefined : DOCTEST_FLAGS.filter((_, bit) => bits & (2 ** bit));
  const group = "doctest_test_doctest_blocks";
  const blocks =
    settings.text(group) ??
    (settings.peek(group) === "" || settings.peek(group) === null ? false : undefined);
  settings.accept("doctest_show_successes");
  return {
    setup: settings.liveText("doctest_global_setup"),
    cleanup: settings.liveText("doctest_global_cleanup"),
    flags: flags?.length === 0 ? NONE : flags,
    blocks,
    // To Sphinx, a fence is only shown.
    fences: settings.has(/^myst_/) ? false : undefined,
    paths: pythonPaths(settings, ...settings.strings("doctest_path")),
  };
}
