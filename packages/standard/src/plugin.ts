import { n } from "@shedu/doctree";
import { alias, definePlugin, type Plugin, type Role } from "@shedu/engine";
import { addDefaultTitle, admonitions } from "./blocks/admonitions.js";
import { codeBlock, literalInclude } from "./blocks/code.js";
import { codeNotes } from "./blocks/code-notes.js";
import { containers } from "./blocks/containers.js";
import { csvTable } from "./blocks/csv-table.js";
import { figure, image, resolveImage } from "./blocks/images.js";
import { include } from "./blocks/include.js";
import { addEquationAnchors, mathDirective, mathRole } from "./blocks/maths.js";
import { only } from "./blocks/only.js";
import { raw } from "./blocks/raw.js";
import { joinLooseTabs } from "./blocks/tab-sets.js";
import { gridOf, listTable, table } from "./blocks/tables.js";
import { tabs } from "./blocks/tabs.js";
import { designDirectives, designRoles, lowerIcon } from "./design/index.js";
import { typeFrontMatter } from "./front-matter.js";
import { indexDirective, indexRole } from "./general-index/entries.js";
import { generalIndex } from "./general-index/index-page.js";
import { checkNavigation } from "./navigation/check-navigation.js";
import { homePage, resolveContents, resolveToctree } from "./navigation/listings.js";
import { type NavEntry, siteNav } from "./navigation/nav-options.js";
import { orderIndexes, pageNavigation, sidebarAt, sidebarBranches } from "./navigation/page-navigation.js";
import { sectionNumbers, sectionNumbersOf } from "./navigation/section-numbers.js";
import { readingOrder, siteTree } from "./navigation/site-tree.js";
import { collectOutline, contents, toctree } from "./navigation/toctree-directive.js";
import { pageNamed, toctreesOf } from "./navigation/toctree-entries.js";
import { linkToTexLabel, resolveInlineMath, resolveMath } from "./numbering/equations.js";
import { numberFigure, numberHeading, numbersOf, siteNumbers } from "./numbering/numbers.js";
import type { NumberingOptions } from "./numbering/options.js";
import { topFolders } from "./references/broken-paths.js";
import { collectTargets } from "./references/collect-targets.js";
import { resolveDownload } from "./references/downloads.js";
import { resolveFootnoteReference } from "./references/footnotes.js";
import { glossary } from "./references/glossary.js";
import { anchorLateHeading } from "./references/heading-anchors.js";
import { inventory } from "./references/inventory.js";
import { resolveXref } from "./references/links.js";
import { resolveAddress } from "./references/named-links.js";
import { missingReference, resolveReference } from "./references/resolve-reference.js";
import { label, referenceRoles, span, withStandardPrefix } from "./references/roles.js";
import { pageFiles, pageNames } from "./references/suggestions.js";
import {
  anchorsOf,
  checkDuplicateTargets,
  targetNamed,
  targetNames,
  targetsByLastName,
  targetsEndingWith,
} from "./references/targets.js";
import { addTitleHeading } from "./title-heading.js";
import { translations } from "./translations.js";

/** The markup that every site has. */
export const standard = (numbering: NumberingOptions = {}, nav?: readonly NavEntry[]): Plugin =>
  definePlugin({
    name: "standard",
    options: numbering,
    directives: {
      toctree,
      contents,
      label,
      glossary,
      index: indexDirective,
      ...admonitions,
      ...containers,
      ...tabs,
      ...designDirectives,
      only,
      raw,
      include,
      literalinclude: literalInclude,
      "code-block": codeBlock,
      code: alias("code-block"),
      "code-notes": codeNotes,
      image,
      figure,
      table,
      "list-table": listTable,
      "csv-table": csvTable,
      math: mathDirective,
    },
    roles: {
      ...withStandardPrefix(referenceRoles),
      ...designRoles,
      index: indexRole,
      span,
      math: mathRole,
      "math:numref": referenceRoles.eq as Role,
    },
    nodes: {
      admonition: { resolve: addDefaultTitle },
      collapse: { resolve: addDefaultTitle },
      contents: { resolve: resolveContents },
      designIcon: { lower: lowerIcon },
      download: { resolve: resolveDownload },
      figure: { resolve: numberFigure },
      footnoteReference: { resolve: resolveFootnoteReference },
      heading: {
        resolve(node, site) {
          anchorLateHeading(node, site);
          return numberHeading(node, site);
        },
      },
      html: { lower: ({ value }) => n.raw("html", value) },
      image: { resolve: resolveImage },
      inlineMath: { resolve: resolveInlineMath },
      link: { resolve: resolveAddress },
      math: { resolve: resolveMath },
      reference: { resolve: resolveReference },
      table: { lower: gridOf },
      toctree: { resolve: resolveToctree },
      xref: { resolve: resolveXref },
    },
    readingOrder,
    queries: [
      anchorsOf,
      numbersOf,
      orderIndexes,
      pageFiles,
      pageNamed,
      pageNames,
      pageNavigation,
      sectionNumbers,
      sectionNumbersOf,
      sidebarAt,
      sidebarBranches,
      siteNumbers,
      siteTree,
      targetNamed,
      topFolders,
      targetNames,
      targetsByLastName,
      targetsEndingWith,
      inventory,
      toctreesOf,
    ],
    hooks: [missingReference(linkToTexLabel), siteNav(nav)],
    translations,
    async read(tree, page) {
      await typeFrontMatter(tree, page);
      addTitleHeading(tree, page.name, nav);
      joinLooseTabs(tree, page);
      if (page.syntax === "rst") addEquationAnchors(tree, page);
    },
    collect(tree, page) {
      collectTargets(tree, page, numbering);
      collectOutline(tree, page);
    },
    generate: (site) => [homePage(site), ...generalIndex(site)],
    check(site) {
      checkDuplicateTargets(site);
      checkNavigation(site);
    },
  });
