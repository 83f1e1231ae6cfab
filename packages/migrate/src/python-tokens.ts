export interface Token {
  kind: "string" | "number" | "name" | "sign";
  /** A string's value, or else the token as typed. */
  text: string;
}

/** A logical line of Python. */
export interface Statement {
  line: number;
  isIndented: boolean;
  tokens: Token[];
}

const TOKEN =
  /(?<space>[ \t\f]+|#.*|\\\n)|(?<end>\n)|(?<prefix>[rubf]{0,2})(?<quote>"""|'''|"|')|(?<number>\d[\d_]*(?:\.\d*)?)|(?<name>[\p{L}_][\p{L}\d_]*)|(?<sign>[-+*/|=!<>:]=|.)/iuy;

const ESCAPES = new Map(
  Object.entries({ n: "\n", t: "\t", r: "\r", "\\": "\\", "'": "'", '"': '"', "\n": "" }),
);

const unescaped = (text: string): string =>
  text.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|.)/gis, (whole, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES.get(code) ?? whole),
  );

function endOfString(source: string, from: number, quote: string): number {
  let index = from;
  while (index < source.length && !source.startsWith(quote, index)) index += source[index] === "\\" ? 2 : 1;
  return index;
}

/** Splits Python into statements. It accepts anything, and leaves it to the parser to pass over what it cannot read. */
export function statementsOf(source: string): Statement[] {
  const statements: Statement[] = [];
  const pattern = new RegExp(TOKEN);
  let current: Statement | undefined;
  let [depth, line] = [0, 1];
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const { space, end, prefix = "", quote, number, name } = match.groups ?? {};
    let token: Token = { kind: number ? "number" : name ? "name" : "sign", text: match[0] };
    if (quote) {
      const close = endOfString(source, pattern.lastIndex, quote);
      const body = source.slice(pattern.lastIndex, close);
      pattern.lastIndex = close + quote.length;
      // What an f-string puts in braces is code.
      token =
        /f/i.test(prefix) && body.includes("{")
          ? token
          : { kind: "string", text: /r/i.test(prefix) ? body : unescaped(body) };
    }
    if (depth === 0 && (end || (token.kind === "sign" && token.text === ";"))) current = undefined;
    else if (!space && !end) {
      const isIndented = /^\s/.test(source.slice(source.lastIndexOf("\n", match.index - 1) + 1, match.index));
      if (!current) statements.push({ line, isIndented, tokens: [] });
      current = statements.at(-1);
      current?.tokens.push(token);
      if (token.kind === "sign")
        depth = Math.max(0, depth + Number("([{".includes(token.text)) - Number(")]}".includes(token.text)));
    }
    line += source.slice(match.index, pattern.lastIndex).split("\n").length - 1;
  }
  return statements;
}
