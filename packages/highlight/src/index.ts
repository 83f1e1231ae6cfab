import type { NodeOf } from "@shedu/doctree";
import type { Context } from "@shedu/engine";
import type { Line } from "./highlight.js";

export type { Line };

const PLAIN_LANGUAGES = new Set(["", "text", "txt", "plain", "plaintext", "none"]);

/** Even of a module that is already loaded, `import` takes as long as a line of code does to highlight. */
const loadHighlighter = (): Promise<typeof import("./highlight.js")> => import("./highlight.js");

export const plainLines = (code: string): Line[] => code.split("\n").map((line) => [[line]]);

/**
 * The lines of a block, each in the form that `shape` gives it, which is also the form that is cached. Returns
 * nothing for plain text or an unknown language.
 */
export async function highlightedLines<Shaped>(
  { lang, value }: NodeOf<"code">,
  shape: (line: Line) => Shaped,
  context: Context,
): Promise<Shaped[] | undefined> {
  const language = lang?.toLowerCase() ?? "";
  if (PLAIN_LANGUAGES.has(language)) return undefined;
  return context.cache(["highlight", language, value], async () => {
    const { highlight } = await context.load([], loadHighlighter);
    return (await highlight(value, language))?.map(shape);
  });
}
