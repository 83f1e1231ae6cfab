import { matchAt, type Source } from "../source.js";
import type { Cursor } from "./cursor.js";

export const OPENING_FENCE = /(`{3,}(?=[^`\n]*(?![^\n]))|~{3,})/y;
const CLOSING_FENCE = /(`+|~+)[ \t]*(?![^\n])/y;
const LATER_FENCE = /^[ \t>]*(`{3,}|~{3,})(.*)/gm;

export function closesFence(cursor: Cursor, fence: string): boolean {
  return (
    cursor.indent < 4 &&
    cursor.character === fence[0] &&
    (cursor.match(CLOSING_FENCE)?.[1]?.length ?? 0) >= fence.length
  );
}

/**
 * The fence that opens at a line of a raw body. Such a body need not be Markdown: `~~~~` may underline a title.
 * So a fence counts only if it is closed, and tildes only at the very start.
 */
export function fenceInRawBody(cursor: Cursor, atStart: boolean, { text }: Source): string | undefined {
  const fence = cursor.indent < 4 ? cursor.match(OPENING_FENCE)?.[0] : undefined;
  if (!fence || (fence[0] === "~" && !atStart)) return undefined;
  for (let later = matchAt(LATER_FENCE, text, cursor.end); later; later = LATER_FENCE.exec(text)) {
    if (!later[1]?.startsWith(fence)) continue;
    return atStart || later[2]?.trim() === "" ? fence : undefined;
  }
  return undefined;
}
