// Finds the sections of a docstring in Google's or NumPy's style. What is in them is still markup.
import type { Settings } from "../options.js";

/** Lines without their common indentation. `row` and `column` count from the start of the docstring, from 0. */
export interface Passage {
  lines: string[];
  row: number;
  column: number;
}

export interface Section extends Passage {
  /** What it is read as, or nothing for plain text. */
  kind?: string;
  title: string;
  style?: "google" | "numpy";
}

const KINDS: Record<string, string[]> = {
  parameters: ["args", "arguments", "parameters", "params", "other parameters", "receive", "receives"],
  keywords: ["keyword args", "keyword arguments"],
  returns: ["return", "returns"],
  yields: ["yield", "yields"],
  raises: ["raise", "raises"],
  warns: ["warn", "warns"],
  attributes: ["attributes"],
  methods: ["methods"],
  examples: ["example", "examples"],
  notes: ["notes"],
  references: ["references"],
  seealso: ["see also"],
  warning: ["warning", "warnings"],
  ...Object.fromEntries(
    ["attention", "caution", "danger", "error", "hint", "important", "note", "tip", "todo"].map((name) => [
      name,
      [name],
    ]),
  ),
};

/** These hold nothing but items, so a directive after them is not theirs. */
const LISTS = /^(parameters|keywords|returns|yields|raises|warns|attributes|methods)$/;

const KNOWN = new Map(
  Object.entries(KINDS).flatMap(([kind, titles]) => titles.map((title) => [title, kind] as const)),
);

function kindOf(title: string, custom: Settings["docstrings"]["sections"]): string | undefined {
  const own = custom.find((entry) => [entry].flat()[0]?.toLowerCase() === title.toLowerCase());
  if (own === undefined) return KNOWN.get(title.toLowerCase());
  if (typeof own === "string") return "text";
  return (
    { params_style: "named items", returns_style: "typed items" }[own[1]] ??
    KNOWN.get(own[1].toLowerCase()) ??
    "text"
  );
}

export const indentOf = (line: string): number => line.search(/\S|$/);

/** Takes off blank lines at both ends, and the indentation that all the rest share. */
export function trimmed({ lines, row, column }: Passage): Passage {
  const start = Math.max(0, lines.findIndex(Boolean));
  const kept = lines.slice(start, lines.findLastIndex(Boolean) + 1);
  const margin = kept.reduce(
    (least, line) => (line ? Math.min(least, indentOf(line)) : least),
    kept[0]?.length ?? 0,
  );
  return { lines: kept.map((line) => line.slice(margin)), row: row + start, column: column + margin };
}

const isUnderlined = (lines: string[], row: number): boolean =>
  /^\S/.test(lines[row] ?? "") &&
  /^([-=~^*+#])\1+$/.test(lines[row + 1] ?? "") &&
  !/^([-=~^*+#])\1+/.test(lines[row] ?? "");

/** Marks the lines that are within a Markdown fence, where nothing starts a section. */
function fenced(lines: string[]): boolean[] {
  let isOpen = false;
  return lines.map((line) => {
    if (/^\s*```(?!.*`)/.test(line)) isOpen = !isOpen;
    return isOpen;
  });
}

export function sectionsOf(text: string, { styles, sections: custom }: Settings["docstrings"]): Section[] {
  const lines = text.split("\n");
  const isCode = fenced(lines);
  const sections: Section[] = [];
  const endOf = (start: number, isPast: (row: number) => boolean): number => {
    let row = start;
    while (row < lines.length && (isCode[row] || !isPast(row))) row++;
    return row;
  };
  const sectionAt = (row: number): [Section, end: number] | undefined => {
    const line = isCode[row] ? "" : (lines[row] ?? "");
    const style = isUnderlined(lines, row) ? "numpy" : /^\w[\w ]*:$/.test(line) ? "google" : undefined;
    const title = line.replace(/:$/, "");
    const kind = style && styles.includes(style) ? kindOf(title, custom) : undefined;
    if (!kind) return undefined;
    const start = row + (style === "numpy" ? 2 : 1);
    const end = endOf(start, (next) =>
      style === "google"
        ? /^\S/.test(lines[next] ?? "")
        : isUnderlined(lines, next) ||
          (LISTS.test(kind) && next > start && (lines[next] ?? "").startsWith(".. ")) ||
          (next > start + 2 && !lines[next - 1] && !lines[next - 2] && /^\S/.test(lines[next] ?? "")),
    );
    const passage = trimmed({ lines: lines.slice(start, end), row: start, column: 0 });
    return passage.lines.length > 0 || style === "numpy"
      ? [{ ...passage, kind, title, style }, end]
      : undefined;
  };
  for (let row = 0; row < lines.length; ) {
    const [section, end = row + 1] = sectionAt(row) ?? [];
    const last = sections.at(-1);
    if (section) sections.push(section);
    else if (last && !last.kind) last.lines.push(lines[row] ?? "");
    else sections.push({ title: "", lines: [lines[row] ?? ""], row, column: 0 });
    row = end;
  }
  return sections;
}
