import { loadParser } from "@shedu/python";
import type { Importer } from "../plan.js";
import { Project } from "../python/project.js";
import { epubOf, manOf, pdfOf } from "./books.js";
import { bridgeOf } from "./bridge.js";
import { doctestOf, linkcheckOf, spellingOf } from "./checks.js";
import { pluginsOf, sphinxOf } from "./extensions.js";
import { htmlOf, urlOf } from "./html.js";
import { languagesOf } from "./languages.js";
import { listLeftOver } from "./left-over.js";
import { markdownOf, numberingOf, phrasesOf, rstOf, versionsOf } from "./markup.js";
import { excludeOf, suffixesOf } from "./pages.js";
import { redirectsOf } from "./redirects.js";
import { completeByRunning } from "./run.js";
import { Settings } from "./settings.js";
import { followSetup } from "./setup.js";
import { silenceOf } from "./warnings.js";

export const sphinx: Importer = {
  files: ["conf.py"],
  recognises: (text) => /^(project|extensions|master_doc|root_doc|html_theme)\s*=/m.test(text),
  async plan(request) {
    const { scope, error } = new Project(request, await loadParser()).follow(request.file, "conf");
    if (request.run) await completeByRunning(request, scope);
    const settings = new Settings(request.file, scope);
    if (error) settings.noteAt(error.line, "this is not valid Python, so settings near it may be missing");
    const added = followSetup(settings);
    const bridge = bridgeOf(settings, request.file, added.extendsSphinx);
    const versions = versionsOf(settings);
    const config = {
      title: settings.liveText("html_title", "project"),
      url: urlOf(settings),
      ...languagesOf(settings, request.source),
      phrases: phrasesOf(settings),
      root: settings.text("root_doc", "master_doc"),
      suffixes: suffixesOf(settings),
      exclude: excludeOf(settings, request.source),
      redirects: redirectsOf(settings, request.source),
      tags: added.tags,
      nitpicky: settings.flag("nitpicky"),
      silence: silenceOf(settings),
      markdown: markdownOf(settings, versions),
      python: { moduleNames: settings.off("add_module_names") },
      rst: rstOf(settings, versions),
      numbering: numberingOf(settings),
      sphinx: sphinxOf(settings, { ...added.values, ...versions }),
      // A `setup` that is run adds its own files.
      html: htmlOf(settings, bridge ? { ...added, styles: [], scripts: [] } : added),
      pdf: pdfOf(settings, versions.release ?? versions.version),
      epub: epubOf(settings),
      man: manOf(settings, versions.version ?? versions.release),
      doctest: doctestOf(settings),
      linkcheck: linkcheckOf(settings),
      spelling: spellingOf(settings),
    };
    const plugins = { ...pluginsOf(settings), ...bridge?.plugins };
    listLeftOver(settings, { hasRun: request.run, isBridged: bridge !== undefined });
    const leftOver = settings.notes.sort((left, right) => left.line - right.line);
    return { config, plugins, leftOver, remarks: bridge?.remarks };
  },
};
