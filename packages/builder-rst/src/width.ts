import { eastAsianWidth } from "get-east-asian-width";

/** The columns that docutils counts in a table's line. Unlike a terminal, it gives one even to a combining mark. */
export function columnsOf(text: string): number {
  if (/^\p{ASCII}*$/u.test(text)) return text.length;
  return [...text].reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0) ?? 0), 0);
}

/** Whether versions of docutils, or of Python's Unicode tables, may count a text's columns differently. */
export const hasUnsureWidth = (text: string): boolean =>
  /[\p{Mark}\p{Emoji_Presentation}\p{Unassigned}\u2630-\u2637\u268A-\u268F\u4DC0-\u4DFF]/u.test(text);
