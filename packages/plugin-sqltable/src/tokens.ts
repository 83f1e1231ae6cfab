import type { Dialect } from "./query.js";

export interface Token {
  /** A `name` was quoted, and a `word` was not. */
  kind: "word" | "name" | "string" | "mark";
  /** In lower case, without quotes. */
  text: string;
  offset: number;
}

const LETTER = "[\\w$\\u0080-\\uffff]";
const quoted = (quote: string): string => `${quote}(?:[^${quote}]|${quote}${quote})*${quote}`;
const withEscapes = (quote: string): string => `${quote}(?:[^${quote}\\\\]|\\\\.|${quote}${quote})*${quote}`;

const lexer = (comment: string, string: string, name: string): RegExp =>
  new RegExp(`(?<skip>\\s+|${comment})|(?<string>${string})|(?<name>${name})|(?<word>${LETTER}+)|.`, "ys");

const BLOCK_COMMENT = "/\\*.*?(?:\\*/|$)";

const PATTERNS: Record<Dialect, () => RegExp> = {
  sqlite: () =>
    lexer(`--[^\\n]*|${BLOCK_COMMENT}`, quoted("'"), `${quoted('"')}|${quoted("`")}|\\[[^\\]]*\\]`),
  postgresql: () =>
    lexer(
      "--[^\\n\\r]*|/\\*",
      `[eE]${withEscapes("'")}|${quoted("'")}|\\$(?<tag>[A-Za-z_]\\w*|)\\$.*?\\$\\k<tag>\\$`,
      quoted('"'),
    ),
  mysql: () =>
    lexer(
      `(?:#|--(?=\\s|$))[^\\n]*|${BLOCK_COMMENT}`,
      `${withEscapes("'")}|${withEscapes('"')}`,
      quoted("`"),
    ),
};

/** PostgreSQL's comments nest. */
function endOfComment(sql: string, start: number): number {
  let depth = 0;
  for (const { 0: mark, index } of sql.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += mark === "/*" ? 1 : -1;
    if (depth === 0) return start + index + 2;
  }
  return sql.length;
}

/** The statements in some SQL, each as its tokens less comments. It is enough to tell code from text. */
export function statementsOf(sql: string, dialect: Dialect): Token[][] {
  const pattern = PATTERNS[dialect]();
  const statements: Token[][] = [[]];
  for (let match = pattern.exec(sql); match; match = pattern.exec(sql)) {
    const { 0: text, index: offset, groups = {} } = match;
    if (text === "/*" && dialect === "postgresql") pattern.lastIndex = endOfComment(sql, offset);
    else if (text === ";") statements.push([]);
    else if (!groups.skip) {
      const kind = groups.string ? "string" : groups.name ? "name" : groups.word ? "word" : "mark";
      const bare = kind === "string" || kind === "name" ? text.slice(1, -1) : text;
      statements.at(-1)?.push({ kind, text: bare.toLowerCase(), offset });
    }
  }
  return statements.filter((tokens) => tokens.length > 0);
}
