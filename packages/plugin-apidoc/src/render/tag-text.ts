/** Where the bracket that opens a text closes, or -1. Brackets may nest, and may stand in strings. */
function endOfBracket(text: string): number {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/"[^"\n]*"|'[^'\n]*'|[[\]{}]/g)) {
    if (mark.length === 1) depth += "[{".includes(mark) ? 1 : -1;
    if (depth === 0) return index;
  }
  return -1;
}

const withoutDash = (text: string): string => text.replace(/^\s*(?:[-–:]\s+)?/, "");

/** JSDoc's `{type}` at the start of a tag's text, and the rest. */
export function splitType(text: string): [type: string | undefined, rest: string] {
  const end = text.startsWith("{") ? endOfBracket(text) : -1;
  return end < 0 ? [undefined, text] : [text.slice(1, end), withoutDash(text.slice(end + 1))];
}

/** The `name` or `[name=default]` at the start of a tag's text, and the rest. */
export function splitName(text: string): [name: string, rest: string] {
  const end = text.startsWith("[") ? endOfBracket(text) : -1;
  if (end > 0) return [text.slice(1, end).replace(/=.*/s, "").trim(), withoutDash(text.slice(end + 1))];
  const [name = ""] = /^(?:[\p{ID_Continue}$.]|\[\])*/u.exec(text) ?? [];
  return [name, withoutDash(splitType(text.slice(name.length).trimStart())[1])];
}
