import { type Block, type Blocks, type Inline, n, type Snippet } from "@shedu/doctree";
import { didYouMean, type Page } from "@shedu/engine";
import type { Comment, Form } from "../model.js";
import { type Part, partsOf } from "./doc-comment.js";
import { linkInScope, linkTypes } from "./references.js";
import { splitName, splitType } from "./tag-text.js";

type Parameters = Form["parameters"];

const DESCRIPTIONS = new Set([
  "",
  "brief",
  "summary",
  "module",
  "remarks",
  "details",
  "description",
  "file",
  "packageDocumentation",
]);
/** These say something to tools, and nothing to readers. */
const SILENT =
  /^(public|protected|readonly|override|virtual|sealed|abstract|privateRemarks|group|category|ingroup|defgroup|function|interface|class|namespace|enum|overload|hideconstructor|expand|inline|useDeclaredType|primaryExport|type|__NO_SIDE_EFFECTS__)$/;
/** These are about the item that has the comment, so `@inheritDoc` does not copy them. */
const NOT_COPIED = new Set(["example", "deprecated", "todo", "since", "alpha", "beta", "experimental"]);
const STAGES = new Set(["internal", "alpha", "beta", "experimental"]);
const BOXES = new Set(["warning", "note", "deprecated"]);

const LABELS = new Map(
  Object.entries({
    param: "Parameters",
    arg: "Parameters",
    property: "Properties",
    prop: "Properties",
    typeParam: "Type parameters",
    template: "Type parameters",
    returns: "Returns",
    return: "Returns",
    throws: "Throws",
    exception: "Throws",
    default: "Default",
    defaultValue: "Default",
    see: "See also",
  }),
);

const placed = (part: Snippet, page: Page): Snippet => ({
  text: part.text,
  place: { ...part.place, includedFrom: page.place },
});

/** Comments are Markdown, whatever the page is. */
const parseComment = (part: Snippet, page: Page): Promise<Block[]> =>
  page.parse(placed(part, page), { syntax: "markdown" });
export const parseSummary = (part: Snippet, page: Page): Promise<Inline[]> =>
  page.parseInline(placed(part, page), { syntax: "markdown" });

function headed(head: Inline[], [first, ...rest]: Block[]): Block[] {
  return first?.type === "paragraph"
    ? [n.paragraph([...head, " – ", ...first.children]), ...rest]
    : [n.paragraph(head), ...(first ? [first] : []), ...rest];
}

async function parameterItem(part: Part, parameters: Parameters, page: Page): Promise<Block[]> {
  const [name, text] = splitName(splitType(part.text)[1]);
  const known = LABELS.get(part.tag) === "Parameters" ? part.parameters : undefined;
  if (known && !known.includes(name.replace(/^\.{3}|[.[].*/g, "")))
    page.warn(`The signature has no parameter "${name}".${didYouMean(name, known)}`, {
      rule: "unknown-parameter",
      at: placed(part, page).place,
    });
  const parameter = parameters?.find((candidate) => candidate.name === name);
  const type = parameter
    ? [n.text(" ("), n.span({ classes: ["expression"] }, linkTypes(parameter.type)), n.text(")")]
    : [];
  return headed([n.strong(name), ...type], await parseComment({ ...part, text }, page));
}

async function fieldItem(part: Part, label: string, parameters: Parameters, page: Page): Promise<Block[]> {
  if (label === "Parameters") return parameterItem(part, parameters, page);
  if (label === "Type parameters" || label === "Properties") return parameterItem(part, undefined, page);
  const value = part.text.trim();
  if (label === "Default" && /^[[{<"'/][^`\n]*$/.test(value)) return [n.paragraph(n.inlineCode(value))];
  if (label === "See also" && /^[A-Za-z_$][\w$.]*$/.test(value) && !part.isForeign)
    return parseComment({ ...part, text: `:api[${value}]` }, page);
  const [type, text] =
    label === "Returns" || label === "Throws" ? splitType(part.text) : [undefined, part.text];
  const body = await parseComment({ ...part, text }, page);
  if (!type || (label === "Returns" && body.length > 0)) return body;
  return headed([n.strong(linkInScope(type, page))], body);
}

const titleOf = (tag: string): string => tag.charAt(0).toUpperCase() + tag.slice(1);

/** Those that lead somewhere were replaced when the comment was found. */
function reportInheritDoc(part: Part, page: Page): void {
  const name = /^[ \t]*(\S+)/.exec(part.text)?.[1];
  page.warn(
    `@inheritDoc has nothing to copy: ${name ? `there is no "${name}"` : "this overrides nothing"}.`,
    {
      rule: "unknown-api-item",
      at: placed(part, page).place,
    },
  );
}

async function example(part: Part, page: Page): Promise<Block[]> {
  const title = n.rubric(page.translate("Example"));
  if (!/^\s*(```|~~~|:::)/m.test(part.text))
    return [title, n.code({ lang: "ts" }, part.text.replace(/^\s*\n/, "").trimEnd())];
  const blocks = await parseComment(part, page);
  // What a directive shows without a language may be output, so only a plain fence is taken for TypeScript.
  if (!part.text.includes(":::")) for (const block of blocks) if (block.type === "code") block.lang ??= "ts";
  return [title, ...blocks];
}

/** Comments as blocks: their description, then their fields, then their examples. */
export async function commentBlocks(
  comments: Comment[],
  parameters: Parameters,
  page: Page,
): Promise<Block[]> {
  const [description, examples]: [Block[], Block[]] = [[], []];
  const fields = new Map<string, Block[][]>();
  for (const part of comments.flatMap(partsOf)) {
    const { tag } = part;
    if (SILENT.test(tag) || (part.isCopy && NOT_COPIED.has(tag))) continue;
    if (tag === "inheritDoc") {
      if (!part.isForeign) reportInheritDoc(part, page);
    } else if (STAGES.has(tag)) description.push(n.paragraph(n.strong(page.translate(titleOf(tag)))));
    else if (DESCRIPTIONS.has(tag)) description.push(...(await parseComment(part, page)));
    else if (tag === "example") examples.push(...(await example(part, page)));
    // The todo plugin lists it, or hides it.
    else if (tag === "todo" && page.directive("todo"))
      description.push(...(await page.call("todo", { body: await parseComment(part, page) })));
    else if (BOXES.has(tag) || tag === "todo")
      description.push(n.admonition({ kind: tag }, await parseComment(part, page)));
    else {
      const label = LABELS.get(tag) ?? titleOf(tag);
      fields.set(label, [...(fields.get(label) ?? []), await fieldItem(part, label, parameters, page)]);
    }
  }
  const entries = [...fields].map(([label, items]): [string, Blocks] => [
    page.translate(label),
    items.length === 1 ? items.flat() : n.list({}, items),
  ]);
  return [
    ...description,
    ...(entries.length > 0 ? [n.definitionList({ kind: "fields" }, entries)] : []),
    ...examples,
  ];
}
