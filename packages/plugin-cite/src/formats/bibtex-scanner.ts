const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const SPACE_OR_COMMENT = /\s+|%.*/y;
/** A `@string` may be made of others, so that a few lines could double one until no memory is left. */
const MOST_MEBIBYTES = 64;

export class Malformed extends Error {}

/** The offset of the `}` that balances each `{`. */
function pairBraces(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: sign, index } of text.matchAll(/\\.|[{}]/gs)) {
    if (sign === "{") open.push(index);
    else if (sign === "}") pairs.set(open.pop() ?? -1, index);
  }
  return pairs;
}

/** Reads the values and fields of one file. */
export class Scanner {
  at = 0;
  readonly strings = new Map(MONTHS.map((month) => [month, month]));
  #copied = 0;
  readonly #text: string;
  readonly #closingBraces: Map<number, number>;

  constructor(text: string) {
    this.#text = text;
    this.#closingBraces = pairBraces(text);
  }

  /** Passes white space and comments, and then what a sticky pattern matches. */
  take(pattern: RegExp): string | undefined {
    while (this.#match(SPACE_OR_COMMENT));
    return this.#match(pattern);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.#text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  /** Passes the rest of a group whose brace has been taken. */
  #closeGroup(closing: string): void {
    const end = this.#closingBraces.get(this.at - 1);
    if (end === undefined) throw new Malformed(`a value has no closing ${closing}`);
    this.at = end + 1;
  }

  /** Passes the rest of a value in quotation marks. One within braces does not end it. */
  #closeQuotes(): void {
    for (let piece: string | undefined; piece !== '"'; ) {
      piece = this.#match(/[^\\{}"]+|\\.|[{"]/sy);
      if (piece === undefined) throw new Malformed('a value has no closing "');
      if (piece === "{") this.#closeGroup('"');
    }
  }

  #piece(): string {
    const opening = this.take(/[{"]/y);
    const start = this.at;
    if (opening === "{") this.#closeGroup("}");
    else if (opening) this.#closeQuotes();
    if (opening) return this.#text.slice(start, this.at - 1);
    const word = this.take(/[^\s"#,={}()]+/y);
    if (!word) throw new Malformed("a field has no value");
    const value = /^\d+$/.test(word) ? word : this.strings.get(word.toLowerCase());
    if (value === undefined) throw new Malformed(`no @string defines "${word}"`);
    this.#copied += value.length;
    if (this.#copied > MOST_MEBIBYTES * 2 ** 20)
      throw new Malformed(`the file uses more than ${MOST_MEBIBYTES} MiB of strings`);
    return value;
  }

  #value(): string {
    let value = this.#piece();
    while (this.take(/#/y)) value += this.#piece();
    return value;
  }

  fields(): Map<string, string> {
    const fields = new Map<string, string>();
    for (;;) {
      const isSeparated = this.take(/,+/y) || fields.size === 0;
      if (this.take(/[})]/y)) return fields;
      const name = isSeparated && this.take(/[\w:.+-]+/y);
      if (!name) throw new Malformed("a comma or the closing brace is missing");
      if (!this.take(/=/y)) throw new Malformed(`"=" is missing after "${name}"`);
      fields.set(name.toLowerCase(), this.#value());
    }
  }
}
