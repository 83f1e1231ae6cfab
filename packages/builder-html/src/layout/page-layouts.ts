import type { PageInfo } from "@shedu/engine";
import type { LayoutPart } from "../extension.js";

/** The layouts that front matter can name, and the parts that each goes without. Neither has a sidebar. */
const OMITTED: Record<"home" | "wide", readonly LayoutPart[]> = {
  home: ["breadcrumbs", "contents", "lastUpdated", "editLink", "pagination"],
  wide: ["contents"],
};

/** Any other value is passed over, as it is meant for another tool. */
export const layoutOf = ({ frontMatter: { layout } }: PageInfo): keyof typeof OMITTED | undefined =>
  layout === "home" || layout === "wide" ? layout : undefined;

export function omits(page: PageInfo, part: LayoutPart): boolean {
  const layout = layoutOf(page);
  return layout !== undefined && OMITTED[layout].includes(part);
}
