// Badges, boxes and cards, as the theme's style sheet knows them.
import { type Block, type Inline, n } from "@shedu/doctree";
import type { Reading } from "../../reading.js";
import { entryOf } from "./values.js";

const COLORS: Record<string, string> = {
  tip: "primary",
  note: "info",
  success: "success",
  warning: "warning",
  caution: "warning",
  danger: "danger",
};

export function badgeOf(kind: string, content: string | Inline[]): Inline {
  const color = entryOf(COLORS, kind) ?? "secondary";
  return n.span({ classes: ["sd-badge", `sd-outline-${color}`, `sd-text-${color}`] }, content);
}

/** A box that was given no title is called after its kind. */
export const boxTitle = (kind: string, title: Inline[], { context }: Reading): Inline[] | string =>
  title.length > 0 ? title : context.translate(kind.charAt(0).toUpperCase() + kind.slice(1));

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
