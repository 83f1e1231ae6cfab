import type { Dialect } from "../../dialect.js";
import type { Values } from "../../front-matter.js";
import type { MarkdownOptions } from "../../options.js";
import type { Report } from "../../reading.js";
import { settleDepths } from "../common/headings.js";
import { displayMath, doubleDollars, environments, loneMath } from "../common/maths.js";
import { applyTypography } from "../common/typography.js";
import { giveSphinxIds } from "./anchors.js";
import { blockAttributes, inlineAttributes, span } from "./attribute-syntax.js";
import { backtickFence, colonFence, unreadColonFence } from "./fences.js";
import { finishText } from "./finish.js";
import { withFrontMatter } from "./front-matter.js";
import { fieldList } from "./indented.js";
import { footnoteReference, inlineSubstitution, role, singleDollars } from "./inlines.js";
import { blockBreak, blockSubstitution, comment, equationLabel, target } from "./lines.js";
import type { Has } from "./options.js";

const ALWAYS = ["myst_block_break", "myst_line_comment", "myst_role", "myst_target"];

/** What MyST-Parser reads. */
export function dialectOf({ myst: options = {} }: MarkdownOptions): Dialect {
  const read = new Set<string>([...ALWAYS, ...(options.enableExtensions ?? [])]);
  if (read.has("dollarmath")) read.add("math_block").add("math_inline");
  for (const syntax of options.disableSyntax ?? []) read.delete(syntax);
  const has: Has = (syntax) => read.has(syntax);
  const where = <Rule>(syntax: Parameters<Has>[0], ...rules: Rule[]): Rule[] => (has(syntax) ? rules : []);
  const hasImageAttributes = has("attrs_image") || has("attrs_inline");

  return {
    blocks: [
      backtickFence(options.fenceAsDirective ?? []),
      has("colon_fence") ? colonFence : unreadColonFence,
      ...where("myst_target", target),
      ...where("myst_line_comment", comment),
      ...where("myst_block_break", blockBreak),
      ...where("fieldlist", fieldList),
      ...where("substitution", blockSubstitution),
      ...where("attrs_block", blockAttributes),
      ...where("math_block", displayMath(equationLabel)),
      ...where("amsmath", environments),
    ],
    inlines: [
      ...where("myst_role", role),
      footnoteReference,
      ...where("substitution", inlineSubstitution),
      ...where("attrs_inline", span),
      ...(hasImageAttributes ? [inlineAttributes] : []),
      ...where("math_inline", doubleDollars, singleDollars(options)),
    ],
    loneLine: has("math_block") ? loneMath(equationLabel) : undefined,
    descriptionMarkers: has("deflist") ? ":~" : "",
    hasHeadingLabels: false,
    hasBareLinks: false,
    finishText: (tree, reading) => finishText(tree, options, has, reading),
    finishPage(tree, page) {
      if (page.syntax === "markdown") settleDepths(tree);
      giveSphinxIds(tree, options.headingAnchors ?? 0, has("smartquotes"));
      applyTypography(tree, page);
    },
  };
}

export function optionsOf(
  frontMatter: Values,
  options: MarkdownOptions,
  report: Report,
): MarkdownOptions | undefined {
  const usual = options.myst ?? {};
  const myst = withFrontMatter(usual, frontMatter, report);
  return myst === usual ? undefined : { ...options, myst };
}
