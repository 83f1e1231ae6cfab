import { type Node, type Root, walk } from "@shedu/doctree";
import { slug } from "github-slugger";
import type { BlockRule, Dialect, InlineRule } from "../../dialect.js";
import type { MarkdownOptions } from "../../options.js";
import type { Reading } from "../../reading.js";
import { trailingLabels } from "../../scan/labels.js";
import { anchorHeadings } from "../common/headings.js";
import { displayMath, doubleDollars, loneMath } from "../common/maths.js";
import { singleDollars } from "../common/single-dollars.js";
import { applyTypography, recordTypography } from "../common/typography.js";
import { containers } from "../web/containers.js";
import { emoji } from "../web/emoji.js";
import type { Framework } from "../web/framework.js";
import { finishHeading } from "../web/headings.js";
import { blockElement, inlineElement, inlineTag } from "../web/templates.js";
import { placed } from "./addresses.js";
import { finishCode } from "./code.js";
import { componentsOf } from "./components.js";
import { readFrontMatter } from "./front-matter.js";
import type { MdxOptions } from "./options.js";
import { blockExpression, indented, inlineExpression, statements, withoutMdxFences } from "./syntax.js";

function finishNode(node: Node, place: (address: string) => string, { base = "/" }: MdxOptions): void {
  if (node.type === "code") finishCode(node);
  // At the root of a host, there may be a blog and other pages beside the docs.
  if (node.type === "link" && base !== "/" && node.url.startsWith(base)) node.address = "own";
  if (node.type === "link" || node.type === "image") node.url = place(node.url);
  if (node.type !== "heading") return;
  const last = node.children.at(-1);
  if (last?.type === "target" && last.id)
    Object.assign(node, { id: last.id, children: node.children.slice(0, -1) });
  finishHeading(node);
}

function finishText(tree: Root, options: MdxOptions, { context }: Reading): void {
  const place = (address: string): string => placed(address, options, context);
  walk(tree, (node) => finishNode(node, place, options));
  if (context.kind === "page") readFrontMatter(tree, place, context);
  if (options.flavor === "starlight") recordTypography(tree, context, { isWanted: () => true });
}

/** What Docusaurus and Starlight read. */
export function dialectOf({ mdx: options = {} }: MarkdownOptions): Dialect {
  const { flavor, math } = options;
  const isMdx = ({ context }: Reading): boolean =>
    flavor !== "starlight" || !context.place?.file?.endsWith(".md");
  const blockInMdx = ({ starts, open }: BlockRule): BlockRule => ({
    starts,
    open: (line, reading) => (isMdx(reading) ? open(line, reading) : undefined),
  });
  const inlineInMdx = ({ opening, find }: InlineRule): InlineRule => ({
    opening,
    find: (found, reading) => (isMdx(reading) ? find(found, reading) : undefined),
  });
  const jsx: Framework = {
    ...componentsOf(options),
    isTemplate: () => true,
    place: (address, { context }) => placed(address, options, context),
  };
  return {
    blocks: [
      ...[statements, blockExpression, blockElement(jsx)].map(blockInMdx),
      ...(math ? [displayMath(trailingLabels)] : []),
    ],
    inlines: [
      ...[inlineElement(jsx), inlineTag("className=|\\w+=\\{", jsx), inlineExpression].map(inlineInMdx),
      ...(flavor === "starlight" ? [] : [emoji]),
      ...(math ? [doubleDollars, singleDollars] : []),
    ],
    mask: withoutMdxFences,
    directiveLine: containers(),
    indentedLine: blockInMdx({ starts: "", open: indented(blockElement(jsx)) }).open,
    loneLine: math ? loneMath(trailingLabels) : undefined,
    descriptionMarkers: "",
    hasHeadingLabels: true,
    hasBareLinks: true,
    finishText: (tree, reading) => finishText(tree, options, reading),
    finishPage(tree, page) {
      anchorHeadings(tree, { slugOf: slug });
      applyTypography(tree, page);
    },
  };
}
