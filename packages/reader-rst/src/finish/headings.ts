import type { Page } from "@shedu/engine";
import { headingDepth } from "../blocks/sections.js";
import type { Entry } from "../page-record.js";

const styleOrder = (): { styles: string[]; depth: number } => ({ styles: [], depth: 0 });

/** Ranks the adornments in the order of the whole page, now that the titles of included files are known. */
export function settleDepths(entries: Entry[], page: Page): void {
  const state = page.state(styleOrder);
  for (const entry of entries) {
    if (entry.kind !== "section") continue;
    const { node, style } = entry;
    if (entry.isInner) {
      node.depth = headingDepth(Math.max(state.depth, 1) + node.depth);
      continue;
    }
    const rank = state.styles.indexOf(style) + 1 || state.styles.length + 1;
    const isConsistent = rank <= state.depth + 1;
    if (isConsistent) state.styles[rank - 1] = style;
    else
      page.warn(
        `This title's adornment is that of level ${rank}, but the section above is at level ${state.depth}.`,
        { rule: "bad-title", at: node },
      );
    state.depth = isConsistent ? rank : state.depth + 1;
    // A directive may have moved it, as `heading-offset` does.
    node.depth = headingDepth(state.depth + node.depth - headingDepth(entry.depth));
  }
}

/** What `sectnum` asks for. As in Sphinx, the page's title is a section like any other. */
export function numberSections(entries: Entry[]): void {
  const request = entries.find((entry) => entry.kind === "sectnum");
  if (!request) return;
  const headings = entries.flatMap((entry) => (entry.kind === "section" && !entry.isInner ? entry.node : []));
  let counts = [request.start - 1];
  for (const heading of headings) {
    const level = heading.depth;
    if (level > request.depth) continue;
    counts = Array.from(
      { length: level },
      (_, index) => (counts[index] ?? 0) + (index === level - 1 ? 1 : 0),
    );
    const value = `${request.prefix}${counts.join(".")}${request.suffix} `;
    heading.children.unshift({ type: "text", value, position: heading.position });
  }
}
