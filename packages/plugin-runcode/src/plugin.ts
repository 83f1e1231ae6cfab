import { extendHtml } from "@shedu/builder-html";
import { definePlugin, directive, option, type Plugin, role } from "@shedu/engine";
import {
  checkSettings,
  chooseLanguage,
  exampleOptions,
  pageExamples,
  pythonOptions,
  type RuncodeOptions,
  settingsOf,
  siteSettings,
} from "@shedu/examples";
import styles from "../assets/runcode.css?bundle";
import { translations } from "./translations.js";

const runcodeDirective = directive({
  description: "Runs its body while the site is built, and shows the output.",
  argument: option.string("The language, if no fence names one."),
  options: exampleOptions,
  body: "raw",
  async read({ argument, options, body }, page) {
    const { showExample } = await import("./show/example.js");
    const language = chooseLanguage([argument, body.language, options.language], settingsOf(page));
    return showExample(body, language, options, page);
  },
});

const runpythonDirective = directive({
  description: "`runcode` for Python, with the options and look of the Sphinx extension of this name.",
  options: pythonOptions,
  body: "raw",
  async read({ options, body }, page) {
    const { showExample } = await import("./show/example.js");
    const { showcode, toggle, rst, markup } = options;
    const hasCaptions = showcode && !toggle;
    const original = {
      ...options,
      sin: options.sin ?? (hasCaptions ? "<<<" : undefined),
      sout: options.sout ?? (hasCaptions ? ">>>" : undefined),
      sout2: options.sout2 ?? "Raw",
      indent: options.indent ?? (rst || markup ? 0 : 4),
    };
    return showExample(body, "python", original, page);
  },
});

const evalRole = role({
  description: "The value of an expression, which sees the variables that the page has stored so far.",
  options: {
    language: option.string("Its language, if not that of the last example with `store`."),
    precision: exampleOptions.precision,
  },
  read: async ({ text, options }, page) => (await import("./show/value.js")).showValue(text, options, page),
});

/** Adds `runcode`, `runpython` and the role `eval`. Examples can do whatever the user who builds the site can: this is no sandbox. */
export function runcode(options: RuncodeOptions = {}): Plugin {
  const settings = checkSettings(options);
  return definePlugin({
    name: "runcode",
    options: settings,
    directives: { runcode: runcodeDirective, runpython: runpythonDirective },
    roles: { eval: evalRole },
    hooks: [siteSettings(settings), extendHtml({ styles: [styles] })],
    translations,
    async collect(_, page) {
      for (const chain of page.state(pageExamples).chains.values()) await chain.close();
    },
  });
}
