import type { Cursor } from "./cursor.js";

const BLOCK_NAMES =
  "address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|" +
  "dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|" +
  "link|main|menu|menuitem|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|td|" +
  "tfoot|th|thead|title|tr|track|ul";

/** The pattern of an opening or closing tag, given that of the white space within it. */
export function tagPattern(space: string): string {
  const value = `(?:[^\\s"'=<>\`]+|'[^'\\n]*'|"[^"\\n]*")`;
  const attribute = `${space}+[A-Za-z_:][\\w.:-]*(?:${space}*=${space}*${value})?`;
  return `<[A-Za-z][A-Za-z\\d-]*(?:${attribute})*${space}*/?>|</[A-Za-z][A-Za-z\\d-]*${space}*>`;
}

const KINDS: ReadonlyArray<{ opening: RegExp; closing?: RegExp }> = [
  { opening: /<(?:pre|script|style|textarea)(?![^ \t\n>])/iy, closing: /<\/(?:pre|script|style|textarea)>/i },
  { opening: /<!--/y, closing: /-->/ },
  { opening: /<\?/y, closing: /\?>/ },
  { opening: /<![A-Za-z]/y, closing: />/ },
  { opening: /<!\[CDATA\[/y, closing: /\]\]>/ },
  { opening: new RegExp(`</?(?:${BLOCK_NAMES})(?:/>|(?![^ \\t\\n>]))`, "iy") },
];
const LONE_TAG = new RegExp(`(?:${tagPattern("[ \\t]")})[ \\t]*(?![^\\n])`, "y");

/** Whether an HTML block starts here, and what ends it. One with no `closing` ends at a blank line. */
export function htmlBlockAt(cursor: Cursor, inParagraph: boolean): { closing?: RegExp } | undefined {
  const kind = KINDS.find(({ opening }) => cursor.match(opening));
  return kind ?? (!inParagraph && cursor.match(LONE_TAG) ? {} : undefined);
}
