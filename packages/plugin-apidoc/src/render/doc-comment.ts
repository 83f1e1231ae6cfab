import type { Snippet } from "@shedu/doctree";
import type { Comment } from "../model.js";

/** A block tag and its text, or with no tag the text before the first. */
export interface Part extends Comment {
  tag: string;
}

const FENCE = /^\s*(`{3,}(?!.*`)|~{3,})/;
const TAG = /^\s*[@\\]([a-z_]\w*)(?:\s+|$)/i;
/** After a backslash, only these are tags and not TeX. */
const DOXYGEN = new Set(["brief", "param", "return", "returns", "throws", "warning", "note", "see", "todo"]);
/** The tags whose text can open a description. */
const LEADS = new Set(["", "brief", "summary", "module", "packageDocumentation", "file"]);
/** These take no text, so the description goes on after them. */
const MODIFIERS =
  /^(public|protected|readonly|override|virtual|sealed|abstract|internal|alpha|beta|experimental|function|interface|class|namespace|enum|overload|hideconstructor|expand|inline|useDeclaredType|primaryExport|__NO_SIDE_EFFECTS__)$/;
/** These start a part in the middle of a line too, as in a comment of one line. */
const LATE_TAG =
  /(`+).*?\1|(?<=\S)\s+(?=@(?:param|returns?|throws|default(?:Value)?|deprecated|see|since|remarks|inheritDoc)(?:\s|$))/g;

/** `{@link name}`, `{@link name | text}` and `{@link name text}` become markup, outside inline code. */
function withLinks(text: string, isChecked: boolean): string {
  return text.replace(
    /(`+).*?\1|\{@link(?:code|plain)?\s+([^\s|}]+)\s*\|?\s*([^}]*)\}/gs,
    (whole, code?: string, target = "", label = "") => {
      if (code) return whole;
      if (/^\w+:\/\//.test(target)) return label ? `[${label}](${target})` : `<${target}>`;
      const name = target.replace(/[#!~]/g, ".").replace(/^\./, "");
      if (!isChecked) return label || `\`${name}\``;
      return label ? `:api[${label.trim()}]{to="${name}"}` : `:api[${name}]`;
    },
  );
}

/** Splits a comment at its block tags. Each part keeps its true line, and Doxygen's `@code` becomes a fence. */
export function partsOf(comment: Comment): Part[] {
  const parts: Part[] = [{ ...comment, tag: "", text: "" }];
  let fence: string | undefined;
  let isFirstLine = true;
  const start = (tag: string, index: number): void => {
    parts.push({ ...comment, tag, text: "", place: { ...comment.place, line: comment.place.line + index } });
    isFirstLine = true;
  };
  for (const [index, typed] of comment.text.split("\n").entries()) {
    const whole = typed
      .replace(/^\s*[@\\]code(?:\{\.?(\w+)\})?\s*$/, (_, language = "ts") => `\`\`\`${language}`)
      .replace(/^\s*[@\\]endcode\s*$/, "```");
    const isCode = fence !== undefined || parts.at(-1)?.tag === "example";
    for (let line of isCode
      ? [whole]
      : whole.replace(LATE_TAG, (kept, code) => (code ? kept : "\n")).split("\n")) {
      const [opening, tag] = fence ? [] : (TAG.exec(line) ?? []);
      if (opening && tag && (line.trimStart().startsWith("@") || DOXYGEN.has(tag))) {
        start(tag, index);
        if (MODIFIERS.test(tag)) start("", index);
        // What follows `@module` on its line is a name, not a description.
        line = tag === "module" ? "" : line.slice(opening.length);
      }
      (parts.at(-1) as Part).text += (isFirstLine ? "" : "\n") + line;
      isFirstLine = false;
      const mark = FENCE.exec(line)?.[1];
      if (mark && (!fence || mark.startsWith(fence))) fence = fence ? undefined : mark;
    }
  }
  return parts
    .flatMap(splitBrief)
    .filter((part) => part.tag || part.text.trim())
    .map((part) => ({ ...part, text: withLinks(part.text, !comment.isForeign) }));
}

/** Doxygen's one-paragraph tags end at a blank line, and the description goes on after them. */
function splitBrief(part: Part): Part[] {
  const end = /^(warning|note|todo|deprecated)$/.test(part.tag) ? part.text.indexOf("\n\n") : -1;
  if (end < 0) return [part];
  const line = part.place.line + part.text.slice(0, end).split("\n").length;
  return [
    { ...part, text: part.text.slice(0, end) },
    { ...part, tag: "", text: part.text.slice(end + 1), place: { ...part.place, line } },
  ];
}

/** The first sentence of a comment's description. */
export function summaryOf(comment: Comment | undefined): Snippet | undefined {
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
  return /^(:::|```|\$\$|#+ )/.test(paragraph)
    ? undefined
    : { text: sentence, place: { ...lead.place, line } };
}
