import type { Snippet } from "@shedu/doctree";

/** A block tag and its text, or with no tag the text before the first. */
export interface Part extends Snippet {
  tag: string;
}

const FENCE = /^\s*(`{3,}|~{3,})/;
const TAG = /^\s*[@\\]([a-z]\w*)(?:\s+|$)/i;
/** After a backslash, only these are tags and not TeX. */
const DOXYGEN = new Set(["brief", "param", "return", "returns", "throws", "warning", "note", "see", "todo"]);
/** The tags whose text can open a description. */
const LEADS = new Set(["", "brief", "summary", "module", "packageDocumentation", "file"]);

/** `{@link name}`, `{@link name | text}` and `{@link name text}` become markup, outside inline code. */
function withLinks(line: string): string {
  return line.replace(
    /(`+).*?\1|\{@link(?:code|plain)?\s+([^\s|}]+)\s*\|?\s*([^}]*)\}/g,
    (whole, code?: string, target = "", text = "") => {
      if (code) return whole;
      if (/^https?:/.test(target)) return text ? `[${text}](${target})` : `<${target}>`;
      const name = target.replaceAll("#", ".").replace(/^\./, "");
      return text ? `:api[${text.trim()}]{to="${name}"}` : `:api[${name}]`;
    },
  );
}

/** Splits a comment at its block tags. Each part keeps its true line, and Doxygen's `@code` becomes a fence. */
export function partsOf({ text, place }: Snippet): Part[] {
  const parts: Part[] = [{ tag: "", text: "", place }];
  let fence: string | undefined;
  let isFirstLine = true;
  for (const [index, typed] of text.split("\n").entries()) {
    let line = typed
      .replace(/^\s*[@\\]code(?:\{\.?(\w+)\})?\s*$/, (_, language = "ts") => `\`\`\`${language}`)
      .replace(/^\s*[@\\]endcode\s*$/, "```");
    const mark = FENCE.exec(line)?.[1];
    const [opening, tag] = fence ? [] : (TAG.exec(line) ?? []);
    if (opening && tag && (line.trimStart().startsWith("@") || DOXYGEN.has(tag))) {
      parts.push({ tag, text: "", place: { ...place, line: place.line + index } });
      // What follows `@module` on its line is a name, not a description.
      [line, isFirstLine] = [tag === "module" ? "" : line.slice(opening.length), true];
    }
    const part = parts.at(-1) as Part;
    part.text += (isFirstLine ? "" : "\n") + (fence ? line : withLinks(line));
    isFirstLine = false;
    if (mark && (!fence || mark.startsWith(fence))) fence = fence ? undefined : mark;
  }
  return parts.flatMap(splitBrief).filter((part) => part.tag || part.text.trim());
}

/** Doxygen's one-paragraph tags end at a blank line, and the description goes on after them. */
function splitBrief(part: Part): Part[] {
  const end = /^(warning|note|todo|deprecated)$/.test(part.tag) ? part.text.indexOf("\n\n") : -1;
  if (end < 0) return [part];
  const line = part.place.line + part.text.slice(0, end).split("\n").length;
  return [
    { ...part, text: part.text.slice(0, end) },
    { tag: "", text: part.text.slice(end + 1), place: { ...part.place, line } },
  ];
}

/** The first sentence of a comment's description. */
export function summaryOf(comment: Snippet | undefined): Snippet | undefined {
  const lead = comment && partsOf(comment).find(({ tag, text }) => LEADS.has(tag) && text.trim());
  if (!lead) return undefined;
  const start = lead.text.search(/\S/);
  const paragraph = lead.text
    .slice(start)
    .split(/\n\s*\n|\n(?=:::|```|\$\$)/, 1)
    .join("");
  // A full stop in code, maths or an abbreviation ends nothing.
  const masked = paragraph.replace(/`[^`]*`|\$[^$]*\$|\b(?:e\.g|i\.e|vs)\./g, (kept) =>
    "x".repeat(kept.length),
  );
  const sentence = paragraph.slice(0, masked.search(/(?<=[.!?])\s|$/));
  const line = lead.place.line + lead.text.slice(0, start).split("\n").length - 1;
  return /^(:::|```|\$\$)/.test(paragraph) ? undefined : { text: sentence, place: { ...lead.place, line } };
}
