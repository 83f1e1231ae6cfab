import { SIMPLE_NAME } from "../names.js";
import { arePaired, ESCAPE, isSpace, mayEnd, mayStart, nameStart } from "./characters.js";

type Delimited = "emphasis" | "strong" | "literal" | "target" | "substitution" | "interpreted";

/** A piece of inline markup. `unclosed` is a start-string that has no end-string. */
export interface Token {
  kind: Delimited | "reference" | "note" | "unclosed";
  start: number;
  end: number;
  content: string;
  /** The role before interpreted text. */
  role?: string;
  /** What follows the closing character: underscores, a role, or both. */
  suffix?: string;
}

const CLOSERS: Record<Delimited, string> = {
  emphasis: "*",
  strong: "**",
  literal: "``",
  target: "`",
  substitution: "|",
  interpreted: "`",
};
const ROLE_SUFFIX = new RegExp(`:${SIMPLE_NAME}:`, "uy");
const NOTE = new RegExp(String.raw`\[(\*|#|#?${SIMPLE_NAME})\]_`, "uy");

interface Closing {
  index: number;
  end: number;
}

/** Finds the markup in one block of text, in one pass. */
export class Scanner {
  readonly #text: string;
  readonly #signs = /[*`_|[]/g;
  /** The kinds that have no end-string in the rest of the text, so that none is looked for twice. */
  readonly #exhausted = new Set<Delimited>();
  #floor = 0;

  constructor(text: string) {
    this.#text = text;
  }

  next(): Token | undefined {
    for (let sign = this.#signs.exec(this.#text); sign; sign = this.#signs.exec(this.#text)) {
      const token = this.#tokenAt(sign.index);
      if (!token) continue;
      this.#floor = this.#signs.lastIndex = token.end;
      return token;
    }
    return undefined;
  }

  #tokenAt(index: number): Token | undefined {
    const text = this.#text;
    const [sign, following] = [text[index], text[index + 1]];
    if (sign === "_" && !(following === "`" && mayStart(text, index, this.#floor)))
      return this.#reference(index);
    if (sign === "`" && following !== "`") return this.#interpreted(index);
    if (!mayStart(text, index, this.#floor)) return undefined;
    if (sign === "_") return this.#delimited("target", index, 2);
    if (sign === "`") return this.#delimited("literal", index, 2);
    if (sign === "|") return following === "|" ? undefined : this.#delimited("substitution", index, 1);
    if (sign === "*")
      return following === "*" ? this.#delimited("strong", index, 2) : this.#delimited("emphasis", index, 1);
    NOTE.lastIndex = index;
    const content = NOTE.exec(text)?.[1];
    return content && mayEnd(text, NOTE.lastIndex)
      ? { kind: "note", start: index, end: NOTE.lastIndex, content }
      : undefined;
  }

  #reference(index: number): Token | undefined {
    const text = this.#text;
    const end = this.#afterUnderscores(index);
    if (end === undefined) return undefined;
    const start = nameStart(text, index, this.#floor, (at) => mayStart(text, at, this.#floor));
    if (start < 0) return undefined;
    return {
      kind: "reference",
      start,
      end,
      content: text.slice(start, index),
      suffix: text.slice(index, end),
    };
  }

  #interpreted(index: number): Token | undefined {
    const [text, floor] = [this.#text, this.#floor];
    const opensRole = (at: number): boolean =>
      at > floor && text[at - 1] === ":" && mayStart(text, at - 1, floor);
    const name = text[index - 1] === ":" ? nameStart(text, index - 1, floor, opensRole) : -1;
    if (name < 0) return mayStart(text, index, floor) ? this.#delimited("interpreted", index, 1) : undefined;
    const token = this.#delimited("interpreted", index, 1);
    return token?.kind === "interpreted"
      ? { ...token, start: name - 1, role: text.slice(name, index - 1) }
      : token;
  }

  #delimited(kind: Delimited, start: number, length: number): Token | undefined {
    const text = this.#text;
    const from = start + length;
    if (isSpace(text[from]) && !(from === text.length && start === this.#floor)) return undefined;
    if (start > this.#floor && arePaired(text.charAt(start - 1), text.charAt(from))) return undefined;
    const closing = this.#closing(kind, from);
    if (!closing || closing.index === from)
      return { kind: "unclosed", start, end: from, content: text.slice(start, from) };
    const { index, end } = closing;
    return {
      kind,
      start,
      end,
      content: text.slice(from, index),
      suffix: text.slice(index + CLOSERS[kind].length, end),
    };
  }

  #closing(kind: Delimited, from: number): Closing | undefined {
    if (this.#exhausted.has(kind)) return undefined;
    const [text, closer] = [this.#text, CLOSERS[kind]];
    for (let index = text.indexOf(closer, from); index >= 0; index = text.indexOf(closer, index + 1)) {
      const before = text[index - 1];
      if (before === ESCAPE && kind !== "literal") continue;
      if (isSpace(before) && !(kind === "interpreted" && text[index - 2] === ESCAPE)) continue;
      const end = this.#afterSuffix(kind, index + closer.length);
      if (end !== undefined) return { index, end };
    }
    this.#exhausted.add(kind);
    return undefined;
  }

  #afterSuffix(kind: Delimited, index: number): number | undefined {
    const text = this.#text;
    if (kind !== "interpreted" && kind !== "substitution") return mayEnd(text, index) ? index : undefined;
    ROLE_SUFFIX.lastIndex = index;
    const hasRole = kind === "interpreted" && text[index] === ":" && ROLE_SUFFIX.test(text);
    return (
      (hasRole ? this.#afterUnderscores(ROLE_SUFFIX.lastIndex) : undefined) ?? this.#afterUnderscores(index)
    );
  }

  /** Passes over up to two underscores, if markup may end after them. */
  #afterUnderscores(index: number): number | undefined {
    const text = this.#text;
    const end = text[index] !== "_" ? index : text[index + 1] === "_" ? index + 2 : index + 1;
    return mayEnd(text, end) ? end : undefined;
  }
}
