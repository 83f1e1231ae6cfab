import { stripVTControlCharacters } from "node:util";

/** A backspace moves back over one character, which the next one then covers. */
function withBackspacesApplied(line: string): string {
  if (!line.includes("\b")) return line;
  const cells: string[] = [];
  let cursor = 0;
  for (const character of line) {
    if (character === "\b") cursor = Math.max(0, cursor - 1);
    else cells[cursor++] = character;
  }
  return cells.join("");
}

/** What a terminal would be left showing: no colours, no bell, and only the last state of a progress bar. */
export const asShown = (text: string): string =>
  stripVTControlCharacters(text)
    .replaceAll("\x07", "")
    .split("\n")
    .map((line) => withBackspacesApplied(line.split("\r").findLast(Boolean) ?? ""))
    .join("\n")
    .replace(/[^\P{Control}\n\t]/gu, "\uFFFD")
    .replace(/^\n+/, "")
    .trimEnd();
