import type { Page } from "@shedu/engine";

const counter = (): { count: number } => ({ count: 0 });

/** Each docstring numbers its notes from 1, and a page holds many. So they get names, and the page numbers them. */
export function withOwnFootnotes(text: string, page: Page): string {
  const defined = new Set(Array.from(text.matchAll(/^ *\.\. \[(\d+)\]\s/gm), ([, number]) => number));
  if (defined.size === 0) return text;
  const docstring = ++page.state(counter).count;
  return text.replace(
    /(?<=^ *\.\. )\[(\d+)\]|(?<![\w\])])\[(\d+)\](?=_(?!\w))/gm,
    (whole, definition, reference) =>
      defined.has(definition ?? reference) ? `[#note-${docstring}-${definition ?? reference}]` : whole,
  );
}
