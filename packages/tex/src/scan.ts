// As much of TeX's syntax as it takes to find a formula's environments, rows and arguments.

export interface Span {
  start: number;
  end: number;
}

export interface Token extends Span {
  /** A command with its backslash, `&`, a brace, or a comment. */
  text: string;
  /** The name that follows a `\begin` or `\end`. */
  environment?: string;
  /** How many groups and environments it is in. One that opens or closes a group is outside that. */
  depth: number;
}

const TOKEN = /(\\begin|\\end)\s*\{([^{}]*)\}|\\[a-z]+|\\.|%.*|[{}&]/gi;
const DEFINITION =
  /^\\(?:[gex]?def|let|(?:re)?newcommand|providecommand|DeclareMathOperator|DeclarePairedDelimiter|require)$/;

export function tokensOf(tex: string): Token[] {
  let depth = 0;
  return Array.from(tex.matchAll(TOKEN), ({ 0: typed, 1: edge, 2: environment, index }) => {
    const text = edge ?? typed;
    if (text === "}" || text === "\\end") depth--;
    const token = { text, environment, depth, start: index, end: index + typed.length };
    if (text === "{" || text === "\\begin") depth++;
    return token;
  });
}

/** The argument at an offset: a group's content, or one character. `end` is where the text goes on. */
export function argumentAt(tex: string, offset: number): { text: string; end: number } {
  const start = tex.length - tex.slice(offset).trimStart().length;
  if (tex[start] !== "{") return { text: tex.charAt(start), end: start + 1 };
  const closing = tokensOf(tex.slice(start)).find(({ text, depth }) => text === "}" && depth === 0);
  const end = start + (closing?.start ?? tex.length);
  return { text: tex.slice(start + 1, end), end: end + 1 };
}

/** The text with other text in place of some spans, which do not overlap. */
export const edited = (tex: string, edits: ReadonlyArray<Span & { text: string }>): string =>
  edits
    .toSorted((left, right) => right.start - left.start || right.end - left.end)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), tex);

/** Whether a formula shows nothing, and is there for the macros that it defines. */
export function isOnlyDefinitions(tex: string): boolean {
  const outside = tokensOf(tex).filter(({ text, depth }) => depth === 0 && !text.startsWith("%"));
  if (!DEFINITION.test(outside[0]?.text ?? "")) return false;
  const groups = outside.flatMap((token, index) =>
    token.text === "{" ? { start: token.start, end: outside[index + 1]?.end ?? tex.length, text: "" } : [],
  );
  return edited(tex, groups).replace(/\\[a-z]+|\*|#\d|\[[^\]]*\]|%.*|\s/gi, "") === "";
}
