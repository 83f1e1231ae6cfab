import type { Dialect } from "../../dialect.js";
import type { MarkdownOptions } from "../../options.js";
import { trailingLabels } from "../../scan/labels.js";
import { displayMath, doubleDollars, environments, inlineTex, loneMath } from "../common/maths.js";
import { singleDollars } from "../common/single-dollars.js";
import { scanDirectiveLine } from "./directive-line.js";
import { role } from "./role.js";

/** Shedu's own Markdown, whose directives and roles are those of remark-directive. */
export const dialectOf = ({ math = true }: MarkdownOptions): Dialect => ({
  blocks: math ? [displayMath(trailingLabels), environments] : [],
  inlines: [...(math ? [doubleDollars, inlineTex] : []), ...(math === true ? [singleDollars] : []), role],
  directiveLine: scanDirectiveLine,
  loneLine: math ? loneMath(trailingLabels) : undefined,
  descriptionMarkers: ":",
  hasHeadingLabels: true,
  hasBareLinks: true,
});
