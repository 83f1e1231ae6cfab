import type { Report, Site } from "@shedu/engine";
import type { Settings } from "./options.js";
import { passedOver } from "./pages.js";
import { askOfSite, explain } from "./python/conversation.js";
import type { Failure, Offer, Origin } from "./python/protocol.js";
import { confOf, greetingOf } from "./python/sphinx.js";

/** The hooks that need Sphinx's own trees or its whole environment, and what a site lacks without them. */
const LACKS: ReadonlyArray<[RegExp, string]> = [
  [
    /^(doctree-read|add_transform|object-description-transform)$/,
    "what it changes in pages, or notes of them",
  ],
  [/^(doctree-resolved|add_post_transform)$/, "what it adds to pages once all are read"],
  [
    /^(env-(before-read-docs|updated|check-consistency|get-updated)|add_env_collector)$/,
    "what it gathers from all pages",
  ],
  [/^(warn-)?missing-reference$/, "the links that it finds"],
  [/^html-collect-pages$/, "the pages that it adds"],
  [/^add_source_parser$/, "the pages that it reads"],
  [/^autodoc-skip-member$/, "its choice of the members to show"],
  [/^autodoc-(before-)?process-(signature|bases)$/, "its changes to signatures"],
  [/^(viewcode|linkcheck|todo)-/, "what it does for that extension"],
];

/** A line of the project's own has a place. One of an installed package is named in the message. */
function placed({ file, line }: Origin, fallback: Report["at"]): { at: Report["at"]; where: string } {
  return file.startsWith("…")
    ? { at: fallback, where: ` of ${file.slice(2)}` }
    : { at: { file, line, column: 1 }, where: "" };
}

function reportHooks({ hooks }: Offer, fallback: Report["at"], site: Site): void {
  for (const { name, origin } of hooks) {
    const lack = LACKS.find(([pattern]) => pattern.test(name))?.[1];
    const { at, where } = placed(origin, fallback);
    if (lack)
      site.warn(`The hook "${name}"${where} cannot run outside Sphinx, so the site lacks ${lack}.`, {
        rule: "sphinx-hook",
        at,
        target: { kind: "hook", name },
      });
  }
}

function reportPassedOver(at: Report["at"], site: Site): void {
  const unused = site
    .all(passedOver)
    .map(({ value }) => value)
    .filter(({ module }) => !/^(sphinx|docutils)\./.test(module));
  const names = [...new Set(unused.map(({ name }) => `"${name}"`))];
  if (names.length > 0)
    site.warn(
      `Shedu's own ${names.join(", ")} will be used, not the extensions'. To choose theirs, list them under "prefer" in sphinx().`,
      { rule: "sphinx-name", at },
    );
}

/** Says once what could not be started, and what will not work. */
export async function checkExtensions(settings: Settings, site: Site): Promise<void> {
  const conf = confOf(settings, site);
  const at = conf === undefined ? undefined : { file: conf, line: 1, column: 1 };
  if (!site.mayExecute())
    return site.warn(
      "The Sphinx extensions are not run under --no-exec, so their directives and roles show as typed.",
      { rule: "no-exec", at },
    );
  // What is not installed is as an unknown directive is: the rest of the site is sound.
  const report = (lead: string, failure: Failure, isFault = !failure.isMissing): void => {
    const [message, details] = explain(lead, failure);
    site[isFault ? "error" : "warn"](message, { ...details, at });
  };
  const offer = await greetingOf(settings, site);
  if (offer.type === "failure") return report("The Sphinx extensions could not be started", offer);
  for (const failure of offer.failures)
    report(`The extension "${failure.extension}" could not be loaded`, failure);
  reportHooks(offer, at, site);
  reportPassedOver(at, site);
  const { failures = [], others = [] } = (await askOfSite({ type: "assets" }, settings, site)) ?? {};
  for (const failure of failures)
    report(
      `The hook "${failure.hook}" is run only for the static files that it adds, and failed`,
      failure,
      false,
    );
  if (others.length > 0)
    site.warn(
      `The extensions see no pages when they finish, so the site lacks the files that they then write: ${others.join(", ")}.`,
      { rule: "sphinx-hook", at },
    );
}
