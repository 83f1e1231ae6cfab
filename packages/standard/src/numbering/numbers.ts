import { type NodeOf, n } from "@shedu/doctree";
import { collection, query, type Resolving } from "@shedu/engine";
import { outlines } from "../navigation/outline.js";
import { sectionNumbers, sectionNumbersOf } from "../navigation/section-numbers.js";

const CAPTIONS = {
  figure: "Figure %s",
  table: "Table %s",
  code: "Listing %s",
  equation: "Equation %s",
  section: "Section %s",
} as const;

type Kind = keyof typeof CAPTIONS;

export interface Numbered {
  kind: Kind;
  id: string;
  /** Which line of a formula it is, if it is not the whole. */
  line?: number;
  /** What its author has put in place of a number. */
  tag?: string;
}

export const numbered = collection<Numbered>("shedu/numbered");

export const lineKey = (id: string, line: number): string => `${id} ${line}`;

/** Figures, tables and listings count if they have a caption or a label. */
export const isCaptioned = (node: NodeOf<"figure">, isLabelled: boolean): boolean =>
  isLabelled || node.children.some(({ type }) => type === "caption");

/** Each kind counts through the site in reading order, and afresh in each numbered chapter: `3`, or `2.1`. */
export const siteNumbers = query("shedu/numbers", (facts) => {
  const counts = new Map<string, number>();
  const numbers = new Map<string, Map<string, { kind: Kind; value: string; tag?: string }>>();
  for (const { page, value } of facts.all(numbered)) {
    const chapter =
      facts
        .ask(sectionNumbers)
        .get(page)
        ?.get("")
        ?.replace(/\..*|$/, ".") ?? "";
    const { kind, id, line, tag } = value;
    const count = (counts.get(chapter + kind) ?? 0) + (tag ? 0 : 1);
    counts.set(chapter + kind, count);
    const number = { kind, tag, value: tag?.replace(/^\((.*)\)$/s, "$1") ?? chapter + count };
    const ofPage = numbers.get(page) ?? new Map();
    numbers.set(page, ofPage);
    // A formula of several lines goes by its first number.
    if (!ofPage.has(id)) ofPage.set(id, number);
    if (line !== undefined) ofPage.set(lineKey(id, line), number);
  }
  return numbers;
});

export const numbersOf = query("shedu/numbers-of", (facts, page) => facts.ask(siteNumbers).get(page));

function sectionNumberOf(site: Resolving, page: string, id: string | undefined): string | undefined {
  const numbers = site.ask(sectionNumbersOf, page);
  if (numbers.size === 0 || id === undefined) return undefined;
  return numbers.get(id === site.of(outlines, page)[0]?.titleId ? "" : id);
}

/** The number of a figure, table, listing, equation or section: `2.1`, `Figure 2.1` and `(2.1)`. */
export function numberOf(
  site: Resolving,
  page: string,
  id: string | undefined,
): { value: string; caption: string; tag: string } | undefined {
  const { kind, value, tag } = site.ask(numbersOf, page)?.get(id ?? "") ?? {
    kind: "section",
    tag: undefined,
    value: sectionNumberOf(site, page, id),
  };
  return value === undefined
    ? undefined
    : { value, caption: site.translate(CAPTIONS[kind]).replace("%s", () => value), tag: tag ?? `(${value})` };
}

export function numberHeading(heading: NodeOf<"heading">, site: Resolving): void {
  const number = sectionNumberOf(site, site.origin(heading), heading.id);
  if (number) heading.number = number;
}

export function numberFigure(figure: NodeOf<"figure">, site: Resolving): void {
  const number = figure.id === undefined ? undefined : numberOf(site, site.origin(figure), figure.id);
  if (!number) return;
  const { position } = figure;
  let caption = figure.children.find((child) => child.type === "caption");
  if (!caption) {
    caption = { type: "caption", children: [], position };
    figure.children.splice(figure.kind === "figure" ? 1 : 0, 0, caption);
  }
  const text = { ...n.text(caption.children.length > 0 ? `${number.caption}: ` : number.caption), position };
  caption.children.unshift({ ...n.span({ classes: ["caption-number"] }, text), position });
}
