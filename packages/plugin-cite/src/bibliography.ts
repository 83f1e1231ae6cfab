import { type BaseNode, type Block, type Inline, n } from "@shedu/doctree";
import { type Directive, didYouMean, directive, option, type Resolving } from "@shedu/engine";
import { type Bibliography, bibliographies, type Listed, listingOf, uses } from "./facts.js";
import { libraryOf } from "./library.js";
import { reference, STYLES, type Style } from "./styles.js";

interface BibliographyNode extends BaseNode {
  type: "bibliography";
  bibliography: Bibliography;
}

declare module "@shedu/doctree" {
  interface BlockNodes {
    bibliography: BibliographyNode;
  }
}

/** The filters of sphinxcontrib-bibtex that say no more than the options do. */
const FILTERS: Array<[RegExp, Partial<Bibliography>]> = [
  [/^(cited and )?docname in docnames( and cited)?$/, { scope: "page" }],
  [/^cited$/, {}],
  [/^True$/, { which: "all" }],
  [/^not cited$/, { which: "notcited" }],
];

export const bibliographyDirective = (
  defaults: { files: string[]; style: Style },
  isFoot = false,
): Directive =>
  directive({
    description: isFoot
      ? "Lists the works that this page cites with `footcite`."
      : "Lists the works that the site cites. Its body may name more, by their keys.",
    argument: option.string("Its files, if not those of the config."),
    options: {
      local: option.flag("Lists only what this page cites."),
      all: option.flag("Lists every entry of the files."),
      cited: option.flag("Lists only what is cited, which is the default."),
      notcited: option.flag("Lists only what is not cited."),
      filter: option.string("`docname in docnames` is the same as `local`."),
      style: option.choice(STYLES, "How the works are sorted and marked."),
      labelprefix: option.string("Goes before each mark.").default(""),
      keyprefix: option.string("Goes before each key, in citations of this list.").default(""),
    },
    body: "raw",
    read({ argument, options, body }, page) {
      const filter = FILTERS.find(([pattern]) =>
        pattern.test(options.filter?.replace(/\s+/g, " ") ?? "cited"),
      )?.[1];
      if (!filter)
        page.warn(`The filter "${options.filter}" is not understood, so all that is cited is listed.`, {
          rule: "bad-option",
        });
      const bibliography: Bibliography = {
        id: page.uniqueId("work"),
        files: argument?.split(/\s+/).map((file) => page.resolvePath(file)) ?? defaults.files,
        style: options.style ?? (isFoot ? "unsrt" : defaults.style),
        scope: isFoot ? "foot" : options.local ? "page" : "site",
        which: options.all ? "all" : options.notcited ? "notcited" : "cited",
        keys: body.text
          .toLowerCase()
          .split(/[\s,]+/)
          .filter(Boolean),
        keyPrefix: options.keyprefix.toLowerCase(),
        labelPrefix: options.labelprefix,
        ...filter,
      };
      page.collect(bibliographies, bibliography);
      return { type: "bibliography", bibliography };
    },
  });

function linksBack({ key }: Listed, { scope }: Bibliography, site: Resolving): Inline[] {
  const places = site
    .find(uses, key)
    .filter(
      ({ page, value }) =>
        value.isFoot === (scope === "foot") && (scope === "site" || page === site.pageName),
    );
  const links = places.flatMap(({ page, value: { id } }, index) => [
    n.text(index > 0 ? ", " : "↑\u00a0"),
    n.xref({ page, id }, String(index + 1)),
  ]);
  return links.length > 0 ? [n.span({ classes: ["backlinks"] }, links)] : [];
}

export function listWorks({ bibliography }: BibliographyNode, site: Resolving): Block[] {
  const { entries } = libraryOf(bibliography.files, site);
  for (const key of bibliography.keys.filter((one) => !entries.has(one)))
    site.warn(`There is no entry "${key}".${didYouMean(key, entries.keys())}`, { rule: "unknown-citation" });
  const isDated = bibliography.style === "author-year";
  const items = listingOf(bibliography, site.pageName, site).map((listed) => {
    const { entry, label, id } = listed;
    const mark = isDated ? [] : [n.strong(`[${label}]`), n.text(" ")];
    return {
      ...n.paragraph([
        ...mark,
        ...reference(entry, isDated ? label : undefined),
        ...linksBack(listed, bibliography, site),
      ]),
      id,
    };
  });
  return [n.container({ classes: ["bibliography", "no-spelling"] }, items)];
}
