import type { Source, Span } from "../source.js";

/** What `{#label .class}` says of a heading or an equation. */
export interface Labels {
  labels?: string[];
  classes?: string[];
}

/** Prose has punctuation after its words, as in `{#12, #15}`, and a class does not start with a digit. */
const WORD = /^(?:#|\.(?!\d))[^\s{}.#,;][^\s{},;]*(?<![.:!?])$/;

/** Finds `{#label .class}` at the end of a stretch of text. */
export function trailingLabels(span: Span, source: Source): { span: Span; labels: Labels } | undefined {
  const { start, end } = source.trim(span);
  if (source.text[end - 1] !== "}") return undefined;
  const text = source.slice({ start, end });
  const brace = text.lastIndexOf("{");
  if (brace < 0 || text[brace - 1] === "\\" || /:[\w-]+\[.*\]$/.test(text.slice(0, brace).slice(-1000)))
    return undefined;
  const words = text
    .slice(brace + 1, -1)
    .trim()
    .split(/[ \t]+/);
  if (!words.every((word) => WORD.test(word))) return undefined;
  if (words.filter((word) => word.startsWith("#")).length > 1) return undefined;

  const labels: Labels = {};
  for (const word of words) {
    const key = word.startsWith("#") ? "labels" : "classes";
    labels[key] ??= [];
    labels[key].push(word.slice(1));
  }
  return { span: { start: start + brace, end }, labels };
}
