import { type Block, type Inline, n } from "@shedu/doctree";
import type { Values } from "../../front-matter.js";
import type { Reading } from "../../reading.js";
import type { Element } from "../common/elements.js";

/** A component where it is used. */
export interface Use<Child> {
  properties: Values;
  /** Parses what it holds. */
  children(): Child[];
  /** What it holds, as typed. */
  text: string;
  reading: Reading;
  offset: number;
}

/** What the tools that are built on Vue, React or Astro differ in. */
export interface Framework {
  blocks: Record<string, (use: Use<Block>) => Block[]>;
  inlines: Record<string, (use: Use<Inline>) => Inline>;
  /** Whether an element of HTML has more in it than a browser would understand. */
  isTemplate(element: Element, reading: Reading): boolean;
  /** What an address or a module's name stands for, as a path that Shedu can follow. */
  place(address: string, reading: Reading): string;
}

const COLORS: Record<string, string> = {
  tip: "primary",
  note: "info",
  success: "success",
  warning: "warning",
  caution: "warning",
  danger: "danger",
};

export function badgeOf(kind: string, content: string | Inline[]): Inline {
  const color = Object.hasOwn(COLORS, kind) ? COLORS[kind] : "secondary";
  return n.span({ classes: ["sd-badge", `sd-outline-${color}`, `sd-text-${color}`] }, content);
}

interface Card {
  title?: Inline[];
  icon?: Inline;
  url?: string;
}

export function cardOf({ title = [], icon, url }: Card, body: Block[]): Block {
  const heading = url
    ? [n.link({ url, classes: ["sd-stretched-link"] }, title.length > 0 ? title : url)]
    : title;
  const opening: Block[] = [
    ...(icon ? [{ ...n.paragraph(icon), classes: ["sd-card-icon"] }] : []),
    ...(heading.length > 0 ? [{ ...n.rubric(heading), classes: ["sd-card-title"] }] : []),
  ];
  return n.container(
    { classes: ["sd-card", ...(url ? ["sd-card-hover"] : [])] },
    n.container({ classes: ["sd-card-body"] }, [...opening, ...body]),
  );
}

/** These tools take such a value as HTML. */
export function htmlText(html: string | undefined): Inline[] {
  return (html ?? "")
    .split(/(<\/?[a-z][^<>]*>|&#?\w+;)/i)
    .flatMap((value, index): Inline[] => (value ? [{ type: index % 2 ? "html" : "text", value }] : []));
}

export const htmlParagraph = (html: string | undefined): Block[] =>
  html ? [n.paragraph(htmlText(html))] : [];
