import { posix } from "node:path";
import { type NodeOf, n } from "@shedu/doctree";
import type { BlockRule } from "../../dialect.js";
import type { Anchors } from "../common/headings.js";
import { markupIn } from "./boxes.js";
import type { MkdocsOptions } from "./options.js";

const TIGHT_HEADING = /(#{1,6})\u00a0*(\p{L}(?:.*[^ \t#\n])?)[ \t#]*(?![^\n])/duy;

export function anchorsOf({ separator = "-", style = "ascii" }: MkdocsOptions["anchors"] = {}): Anchors {
  return {
    slugOf(title) {
      const letters = style === "ascii" ? title.normalize("NFKD").replace(/\P{ASCII}/gu, "") : title;
      const kept = (style === "cased" ? letters : letters.toLowerCase()).replace(/[^\p{L}\p{N}_\s-]/gu, "");
      if (style === "lower" || style === "cased") return kept.replaceAll(" ", separator);
      return kept.trim().replace(separator === "-" ? /[-\s]+/g : /\s+/g, separator);
    },
    numbered(slug, count) {
      const [, stem = slug, number = 0] = /^(.*)_(\d+)$/.exec(slug) ?? [];
      return `${stem}_${Number(number) + count}`;
    },
  };
}

/** What MkDocs calls a page that has no title. */
export function titleOfFile(pageName: string): string {
  if (/^(index|readme)$/i.test(pageName)) return "Home";
  const words = posix.basename(pageName.replace(/\/(index|readme)$/i, "")).replace(/[-_]/g, " ");
  return words === words.toLowerCase() ? words.charAt(0).toUpperCase() + words.slice(1) : words;
}

/** `##Title`, with no space. */
export const tightHeading: BlockRule = {
  starts: "#",
  open({ cursor, isInParagraph }) {
    const found = isInParagraph ? null : cursor.match(TIGHT_HEADING);
    if (!found) return undefined;
    const depth = found[1]?.length as NodeOf<"heading">["depth"];
    return { read: (_, reading) => [n.heading({ depth }, markupIn(found, 2, reading))] };
  },
};
