// Splits a section such as `Args` into its items.
import { indentOf, type Passage, type Section, trimmed } from "./sections.js";

export interface Item {
  name: string;
  type: string;
  description: Passage;
  row: number;
  column: number;
}

/** Splits at the first colon that is in no role, bracket or address, and that starts no literal block. */
export function atColon(line: string): [before: string, after: string] | undefined {
  let depth = 0;
  for (const { 0: token, index } of line.matchAll(/(?::[\w:.+-]+:)?(`+).+?\1|::|:\/\/|[[\]():]/g)) {
    if (token === ":" && depth <= 0) return [line.slice(0, index).trim(), line.slice(index + 1).trimStart()];
    if ("[(".includes(token)) depth++;
    else if ("])".includes(token)) depth--;
  }
  return undefined;
}

/** Each line that is not indented, with those under it. */
function blocksOf({ lines, row, column }: Passage): Passage[] {
  const margin = indentOf(lines[0] ?? "");
  const blocks: Passage[] = [];
  for (const [index, line] of lines.entries()) {
    if (line && indentOf(line) <= margin)
      blocks.push({ lines: [line.trimStart()], row: row + index, column });
    else blocks.at(-1)?.lines.push(line);
  }
  return blocks;
}

/** The text that starts as `first` on a block's first line, and goes on below. */
export function continued({ lines, row, column }: Passage, first: string): Passage {
  const rest = trimmed({ lines: lines.slice(1), row: row + 1, column });
  if (!first) return rest;
  const gap = rest.lines.length > 0 ? Array<string>(rest.row - row - 1).fill("") : [];
  // What follows `::` must stay further in than the line that has it.
  const below = first.endsWith("::") ? lines.slice(1) : [...gap, ...rest.lines];
  return {
    lines: [first, ...below],
    row,
    column: below.length > 0 ? rest.column : column + (lines[0]?.length ?? 0) - first.length,
  };
}

const unescaped = (name: string): string => name.replaceAll("\\", "").replace(/^(`+)(.*)\1$/, "$2");

/** Items that are a name and maybe a type or, in a section of `types`, a type and maybe a name. */
export function itemsOf(section: Section, leading: "names" | "types"): Item[] {
  return blocksOf(section).map((block): Item => {
    const [head = ""] = block.lines;
    const [before, after] = atColon(head) ?? [head, undefined];
    const { row, column } = block;
    if (section.style === "numpy") {
      const [name, type] = after || leading === "names" ? [before, after ?? ""] : ["", before];
      return { name: unescaped(name), type, description: continued(block, ""), row, column };
    }
    const description = continued(block, after ?? "");
    if (leading === "types") return { name: "", type: before, description, row, column };
    const [, name = before, type = ""] = /^(.+?)\s*\(\s*(.*\S)\s*\)$/.exec(before) ?? [];
    return { name: unescaped(name), type, description, row, column };
  });
}

/** Whether some text reads as a type, and not as the start of a sentence. */
export const isType = (text: string): boolean =>
  /^[\w.~]+(?:(?:, | or | of | ?\| ?)[\w.~]+)*(?: instance| object)?$/.test(
    text
      .replace(/(?::[\w:.+-]+:)?(`+).+?\1/g, "name")
      .replace(/\[.*\]|\(.*\)/g, (_, index) => (index === 0 ? "name" : "")),
  );

/** What `Returns` says. In Google's style that is one item, whose lines need not be indented. */
export function returnedItems(section: Section): Item[] {
  if (section.style === "numpy") return itemsOf(section, "types");
  const [type = "", after] = atColon(section.lines[0] ?? "") ?? [];
  const hasType = after !== undefined && isType(type);
  const description = continued(section, hasType ? after : (section.lines[0] ?? ""));
  return [{ name: "", type: hasType ? type : "", description, row: section.row, column: section.column }];
}
