import type { NodeOf } from "@shedu/doctree";
import type { Element } from "hast";
import { element, type State } from "./state.js";

type Code = NodeOf<"code">;

/** Whether it needs more than the theme's own styles. */
export const hasMarks = ({ addedLines, removedLines, focusedLines, notes }: Code): boolean =>
  [addedLines, removedLines, focusedLines, notes].some((marks) => marks?.length);

/** The element of each line, counted from 1. Lines get elements only if they are numbered or some are marked. */
export function lineElements(code: Code): (line: number) => { tag: string; classes: string[] } | undefined {
  if (code.firstLine === undefined && !code.emphasizedLines?.length && !hasMarks(code))
    return () => undefined;
  const { emphasizedLines, addedLines, removedLines, focusedLines } = code;
  const [emphasized, added, removed] = [new Set(emphasizedLines), new Set(addedLines), new Set(removedLines)];
  const focused = new Set(focusedLines);
  return (line) => ({
    tag: added.has(line) ? "ins" : removed.has(line) ? "del" : "span",
    classes: [
      "line",
      ...(emphasized.has(line) ? ["emphasized"] : []),
      ...(focused.size > 0 && !focused.has(line) ? ["faint"] : []),
    ],
  });
}

/** The code without the comments that number its notes. */
export function withoutNoteMarkers(code: Code): Code {
  if (!code.notes) return code;
  const ends = new Map(code.notes.map(({ line, offset }) => [line, offset]));
  const lines = code.value.split("\n").map((text, index) => {
    const end = ends.get(index + 1);
    return end === undefined ? text : text.slice(0, end).trimEnd();
  });
  return { ...code, value: lines.join("\n") };
}

/** They have no text, so that copying the code copies the code alone. */
export const noteLinks = ({ notes = [] }: Code, line: number, { links, page, output }: State): Element[] =>
  notes
    .filter((note) => note.line === line)
    .map(({ number, anchor }) =>
      element("a", {
        className: ["code-note"],
        href: links.page(page, anchor),
        dataNumber: number,
        ariaLabel: `${output.translate("Note")} ${number}`,
      }),
    );
