import { n } from "@shedu/doctree";
import { type Directive, directive, option } from "@shedu/engine";
import type { Test } from "./blocks.js";
import { KEEPS_FLAGS, withoutFlags } from "./flags.js";

const split = (text = ""): string[] => text.split(",").flatMap((part) => part.trim() || []);

/** `language` is that of the code as it is shown, if it is. */
const testDirective = (kind: Test["kind"], description: string, language?: string): Directive =>
  directive({
    description,
    argument: option.string("Its groups, with commas between them. `*` stands for all."),
    options: {
      hide: option.flag("Leaves it out of the page."),
      options: option.string("Flags to turn on or off, as in `+NORMALIZE_WHITESPACE, -ELLIPSIS`."),
      pyversion: option.string("The versions of Python that run it, as in `>= 3.12`."),
      skipif: option.string("A condition in Python under which it is not run."),
      "trim-doctest-flags": option.flag("Accepted for Sphinx's sake: it is the default."),
      "no-trim-doctest-flags": option.flag("Keeps `# doctest:` comments."),
    },
    body: "raw",
    read({ argument, options, body: { text, place } }) {
      const { hide, skipif, pyversion } = options;
      const groups = argument ? split(argument) : ["default"];
      const flags = split(options.options?.replace(/\s+/g, ","));
      const testBlock = { test: { kind, code: text, groups, flags, skipif, pyversion }, place };
      if (language === undefined || hide) return n.target({ testBlock });
      return options["no-trim-doctest-flags"]
        ? n.code({ lang: language, classes: [KEEPS_FLAGS], testBlock }, text)
        : n.code({ lang: language, testBlock }, withoutFlags(text));
    },
  });

export const directives: Record<Test["kind"], Directive> = {
  doctest: testDirective(
    "doctest",
    "An interactive Python session, which the `doctest` builder runs.",
    "pycon",
  ),
  testcode: testDirective("testcode", "Python code, which the `doctest` builder runs.", "python"),
  testoutput: testDirective("testoutput", "What the `testcode` before it prints.", "text"),
  testsetup: testDirective("testsetup", "Hidden code that runs before its groups' tests."),
  testcleanup: testDirective("testcleanup", "Hidden code that runs after its groups' tests."),
};
