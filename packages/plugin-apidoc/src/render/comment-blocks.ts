import { type Block, type Blocks, type Inline, n, type Snippet } from "@shedu/doctree";
import { didYouMean, type Page } from "@shedu/engine";
import type { Parameter } from "../model.js";
import { type Part, partsOf } from "./doc-comment.js";
import { linkTypes } from "./references.js";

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
const SILENT = new Set([
  "public",
  "readonly",
  "override",
  "virtual",
  "sealed",
  "privateRemarks",
  "group",
  "category",
  "ingroup",
  "defgroup",
]);
const BOXES = new Set(["warning", "note", "deprecated"]);

const LABELS = new Map(
  Object.entries({
    param: "Parameters",
    arg: "Parameters",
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
export const parseComment = (part: Snippet, page: Page): Promise<Block[]> =>
  page.parse(placed(part, page), { syntax: "markdown" });
export const parseSummary = (part: Snippet, page: Page): Promise<Inline[]> =>
  page.parseInline(placed(part, page), { syntax: "markdown" });

function headed(head: Inline[], [first, ...rest]: Block[]): Block[] {
  return first?.type === "paragraph"
    ? [n.paragraph([...head, " – ", ...first.children]), ...rest]
    : [n.paragraph(head), ...(first ? [first] : []), ...rest];
}

async function parameterItem(part: Part, parameters: Parameter[] | undefined, page: Page): Promise<Block[]> {
  const [lead = "", name = ""] =
    /^(?:\{[^}]*\}\s*)?\[?([\w$.]*)(?:=[^\]]*)?\]?\s*(?:[-–:]\s+)?/.exec(part.text) ?? [];
  const parameter = parameters?.find((candidate) => candidate.name === name);
  const names = parameters?.map((candidate) => candidate.name) ?? [];
  const isKnown =
    !parameters || names.includes(name.replace(/\..*/, "")) || parameters.some(({ isUnnamed }) => isUnnamed);
  if (!isKnown)
    page.warn(`The signature has no parameter "${name}".${didYouMean(name, names)}`, {
      rule: "unknown-parameter",
      at: placed(part, page).place,
    });
  const type = parameter
    ? [n.text(" ("), n.span({ classes: ["expression"] }, linkTypes(parameter.type, page)), n.text(")")]
    : [];
  return headed(
    [n.strong(name), ...type],
    await parseComment({ ...part, text: part.text.slice(lead.length) }, page),
  );
}

async function fieldItem(
  part: Part,
  label: string,
  parameters: Parameter[] | undefined,
  page: Page,
): Promise<Block[]> {
  if (label === "Parameters") return parameterItem(part, parameters ?? [], page);
  if (label === "Type parameters") return parameterItem(part, undefined, page);
  const [lead = "", type] = /^\{([^}]*)\}\s*(?:-\s+)?/.exec(part.text) ?? [];
  const isBareName = label === "See also" && /^[A-Za-z_$][\w$.]*$/.test(part.text.trim());
  const body = await parseComment(
    { ...part, text: isBareName ? `:api[${part.text.trim()}]` : part.text.slice(lead.length) },
    page,
  );
  return type && label === "Throws" ? headed([n.strong(linkTypes(type, page))], body) : body;
}

async function example(part: Part, page: Page): Promise<Block[]> {
  const title = n.rubric(page.translate("Example"));
  return /^\s*(```|~~~|:::)/m.test(part.text)
    ? [title, ...(await parseComment(part, page))]
    : [title, n.code({ lang: "ts" }, part.text.replace(/^\s*\n/, "").trimEnd())];
}

/** A comment as blocks: its description, then its fields, then its examples. */
export async function commentBlocks(
  comment: Snippet | undefined,
  parameters: Parameter[] | undefined,
  page: Page,
): Promise<Block[]> {
  const [description, examples]: [Block[], Block[]] = [[], []];
  const fields = new Map<string, Block[][]>();
  for (const part of comment ? partsOf(comment) : []) {
    const { tag } = part;
    if (DESCRIPTIONS.has(tag)) description.push(...(await parseComment(part, page)));
    else if (tag === "example") examples.push(...(await example(part, page)));
    // The todo plugin lists it, or hides it.
    else if (tag === "todo" && page.directive("todo"))
      description.push(...(await page.call("todo", { body: await parseComment(part, page) })));
    else if (BOXES.has(tag) || tag === "todo")
      description.push(n.admonition({ kind: tag }, await parseComment(part, page)));
    else if (!SILENT.has(tag)) {
      const label = LABELS.get(tag) ?? tag.charAt(0).toUpperCase() + tag.slice(1);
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
