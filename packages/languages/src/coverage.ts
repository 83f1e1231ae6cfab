import { extendHtml, markup } from "@shedu/builder-html";
import type { Root } from "@shedu/doctree";
import { type Connection, type Context, collection, type Page } from "@shedu/engine";

/** How much of a page is still in the original language. A page that is all translated has no such fact. */
const gaps = collection<"all" | "some">("shedu/untranslated");

const counts = (): { translated: number; missing: number } => ({ translated: 0, missing: 0 });

/** Translators pass over a message that is only code, references or signs. */
const hasProse = (text: string): boolean =>
  /\p{L}{2}/u.test(
    text.replace(/(:[\w:-]+:|\{[\w:-]+\})?(`+).*?\2_*|:[\w-]+\[.*?\]|\|\S+\||\w+:\/\/\S+/g, ""),
  );

export function count(message: string, isTranslated: boolean, context: Context): void {
  if (isTranslated) context.state(counts).translated++;
  else if (hasProse(message)) context.state(counts).missing++;
}

/** A page with no translation says that it is in the original language, for screen readers and hyphenation. */
export function collectGaps(tree: Root, page: Page, original: string): void {
  const { translated, missing } = page.state(counts);
  if (missing === 0) return;
  page.collect(gaps, translated > 0 ? "some" : "all");
  if (translated === 0) tree.frontMatter = { language: original, ...tree.frontMatter };
}

const NOTICES = {
  all: "This page has not been translated yet.",
  some: "Parts of this page have not been translated yet.",
};

/** The banner of a page that lacks some of its translation. */
export const notice: Connection = extendHtml({
  layout: {
    banner({ name, output }, others) {
      const [gap] = output.of(gaps, name);
      return [others, gap && markup`<p>${output.translate(NOTICES[gap])}</p>`];
    },
  },
});
