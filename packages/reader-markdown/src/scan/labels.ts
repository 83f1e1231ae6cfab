import type { Source, Span } from "../source.js";

/** What `{#label .class}` says of a heading or an equation. */
export interface Labels {
  labels?: string[];
  classes?: string[];
  /** From `anchor=name`. Unlike a label, it need be unique only within its page. */
  id?: string;
}

const OPTION = /^(?:anchor=(\S+)|name="(.+)")$/;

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
  const words = text.slice(brace + 1, -1).match(/name="[^"]+"|\S+/g) ?? [""];
  const labels: Labels = {};
  for (const word of words) {
    const [, anchor, spaced] = OPTION.exec(word) ?? [];
    if (anchor) labels.id = anchor;
    else if (!spaced && !WORD.test(word)) return undefined;
    else if (word.startsWith(".")) labels.classes = [...(labels.classes ?? []), word.slice(1)];
    else if (labels.labels) return undefined;
    else labels.labels = [spaced ?? word.slice(1)];
  }
  return { span: { start: start + brace, end }, labels };
}
