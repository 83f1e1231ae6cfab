import type { Root } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { textOfFile } from "../../definitions.js";
import type { Dialect } from "../../dialect.js";
import type { MarkdownOptions } from "../../options.js";
import { trailingLabels } from "../../scan/labels.js";
import { attributeList } from "../common/attribute-lists.js";
import { anchorHeadings } from "../common/headings.js";
import { displayMath, doubleDollars, environments, loneMath } from "../common/maths.js";
import { contentsRule } from "../common/rules.js";
import { singleDollars } from "../common/single-dollars.js";
import { texBrackets, texParentheses } from "../common/tex-brackets.js";
import { applyTypography } from "../common/typography.js";
import { abbreviation, markAbbreviations } from "./abbreviations.js";
import { admonition, tab } from "./boxes.js";
import { emoji } from "./emoji.js";
import { finishText } from "./finish.js";
import { anchorsOf, tightHeading } from "./headings.js";
import { htmlElement, inlineTag } from "./html.js";
import { keys } from "./keys.js";
import { definitionLines, lateDefinition } from "./links.js";
import { carets, mark, subscript } from "./marks.js";
import { mentions } from "./mentions.js";
import { autoReference, pythonObject } from "./objects.js";
import { type Has, type MkdocsOptions, USUAL_EXTENSIONS } from "./options.js";
import { otherInclude } from "./other-includes.js";
import { slashBlock } from "./slash-blocks.js";
import { snippet, snippetFiles } from "./snippets.js";
import { anchorTabs } from "./tab-anchors.js";

function finishPage(tree: Root, options: MkdocsOptions, has: Has, page: Page): void {
  const headings = anchorHeadings(tree, anchorsOf(options.anchors));
  // Any page may then name a heading by its anchor.
  for (const heading of has("autorefs") ? headings : [])
    Object.assign(heading, { defines: [{ kind: "label", name: heading.id, isAlias: true }] });
  if (options.tabAnchors) anchorTabs(tree, options.tabAnchors);
  applyTypography(tree, page);
  markAbbreviations(tree, page);
}

/** What Python-Markdown reads, with the extensions that Material for MkDocs describes. */
export function dialectOf({ mkdocs: options = {} }: MarkdownOptions): Dialect {
  const { extensions = USUAL_EXTENSIONS, snippets = {}, repository } = options;
  const has: Has = (extension) => extensions.includes(extension);
  const where = <Rule>(extension: Parameters<Has>[0], ...rules: Rule[]): Rule[] =>
    has(extension) ? rules : [];

  return {
    blocks: [
      admonition,
      tab,
      slashBlock,
      htmlElement,
      inlineTag,
      lateDefinition,
      abbreviation,
      pythonObject,
      tightHeading,
      otherInclude,
      contentsRule(/\[TOC\][ \t]*(?![^\n])/y),
      ...where("snippets", snippet(snippets)),
      ...where("arithmatex", displayMath(trailingLabels), texBrackets("\\"), environments),
    ],
    inlines: [
      ...where("arithmatex", doubleDollars, singleDollars, texParentheses("\\")),
      ...where("attr_list", attributeList),
      ...where("autorefs", autoReference),
      ...where("caret", ...carets),
      ...where("emoji", emoji),
      ...where("keys", keys),
      ...where("mark", mark),
      ...where("tilde", subscript),
      ...(repository ? [mentions(repository)] : []),
    ],
    loneLine: has("arithmatex") ? loneMath(trailingLabels) : undefined,
    descriptionMarkers: has("def_list") ? ":" : "",
    hasHeadingLabels: false,
    hasBareLinks: true,
    definingTexts(text, context) {
      const files = has("snippets") ? snippetFiles(text, snippets, context) : [];
      return [text, ...files.map((file) => textOfFile(file, context))].map(definitionLines);
    },
    finishText: (tree, reading) => finishText(tree, options, has, reading),
    finishPage: (tree, page) => finishPage(tree, options, has, page),
  };
}
