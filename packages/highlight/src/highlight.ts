import { EncodedTokenMetadata, INITIAL } from "shiki/textmate";
import { Grammars } from "./grammars.js";

/** A line of code, as pieces of text with the class that colours each. */
export type Line = Array<[text: string, kind?: string]>;

/** Longer lines stay plain. A limit on time, which is shiki's way, would make the output depend on the machine. */
const LONGEST_LINE = 1000;
const NO_TIME_LIMIT = 0;

/** One for the thread, as Oniguruma itself is. What it holds changes how soon tokens come, never what they are. */
const grammars = new Grammars();

/** Splits code into tokens. Returns nothing for an unknown language. */
export async function highlight(code: string, language: string): Promise<Line[] | undefined> {
  const grammar = await grammars.for(code, language);
  if (!grammar) return undefined;
  let stack = INITIAL;
  return code.split("\n").map((text): Line => {
    if (text.length > LONGEST_LINE) return [[text]];
    const { tokens, ruleStack } = grammar.rules.tokenizeLine2(text, stack, NO_TIME_LIMIT);
    stack = ruleStack;
    const line: Line = [];
    for (let index = 0; index < tokens.length; index += 2) {
      const value = text.slice(tokens[index], tokens[index + 2]);
      const kind = grammar.kinds[EncodedTokenMetadata.getForeground(tokens[index + 1] ?? 0)] || undefined;
      const last = line.at(-1);
      if (last && last[1] === kind) last[0] += value;
      else if (value) line.push(kind ? [value, kind] : [value]);
    }
    return line;
  });
}
