import {
  type AlternativeElementNode,
  type AlternativeNode,
  type CharacterClassElementNode,
  parse,
} from "oniguruma-parser/parser";
import { bitOf, type Surveyed } from "./character-bits.js";

/** What the rest of a line must hold for a pattern to match in it. */
export interface Precondition {
  /** The bits of characters that must all be there. */
  all: number;
  /** The bits of classes, of each of which some character must be there. */
  classes: number[];
  words: string[];
  /** One alternative of each must hold. */
  choices: Precondition[][];
  /** What look-behinds need, which may stand earlier in the line. */
  behind: Precondition[];
}

/** A longer list of keywords takes longer to try than Oniguruma takes to search. */
const MOST_ALTERNATIVES = 32;
const ANY = ~0;

const PARSING = {
  rules: { captureGroup: true },
  skipBackrefValidation: true,
  skipLookbehindValidation: true,
  skipPropertyNameValidation: true,
};

const needing = (needs: Partial<Precondition> = {}): Precondition => ({
  all: 0,
  classes: [],
  words: [],
  choices: [],
  behind: [],
  ...needs,
});

const needsNothing = ({ all, classes, choices, behind }: Precondition): boolean =>
  all === 0 && classes.length + choices.length + behind.length === 0;

function anyOf(alternatives: Precondition[]): Precondition {
  if (alternatives.length === 1 && alternatives[0]) return alternatives[0];
  if (alternatives.length === 0 || alternatives.some(needsNothing)) return needing();
  const all = alternatives.reduce((shared, alternative) => shared & alternative.all, ANY);
  return needing({ all, choices: alternatives.length <= MOST_ALTERNATIVES ? [alternatives] : [] });
}

/** Oniguruma reads `\x80` and above as bytes, so only ASCII is trusted to stand for itself. */
const asciiOf = (node: AlternativeElementNode): string =>
  node.type === "Character" && node.value < 0x80 ? String.fromCharCode(node.value) : "";

function bitsOfClass(node: CharacterClassElementNode): number {
  switch (node.type) {
    case "Character":
      return bitOf(node.value);
    case "CharacterClassRange": {
      let bits = 0;
      for (let code = node.min.value; code <= node.max.value && bits !== ANY; code++) bits |= bitOf(code);
      return bits;
    }
    case "CharacterClass":
      return node.negate || node.kind !== "union"
        ? ANY
        : node.body.reduce((bits, one) => bits | bitsOfClass(one), 0);
    default: {
      const name = node.negate ? undefined : (node.value ?? node.kind).toLowerCase();
      return name === "digit" ? bitOf(0x30) : name === "upper" ? bitOf(0x41) : ANY;
    }
  }
}

function ofElement(node: AlternativeElementNode): Precondition {
  switch (node.type) {
    case "CapturingGroup":
    case "Group":
      return anyOf(node.body.map(ofSequence));
    case "LookaroundAssertion": {
      const inner = node.negate ? needing() : anyOf(node.body.map(ofSequence));
      return node.kind === "lookahead" || needsNothing(inner) ? inner : needing({ behind: [inner] });
    }
    case "Quantifier":
      return node.min > 0 ? ofElement(node.body) : needing();
    case "Character":
    case "CharacterClass":
    case "CharacterSet": {
      const bits = bitsOfClass(node);
      return needing(bits === ANY || bits === 0 ? {} : { classes: [bits] });
    }
    default:
      return needing();
  }
}

function ofSequence({ body }: AlternativeNode): Precondition {
  const runs = [""];
  const parts: Precondition[] = [];
  let all = 0;
  for (const node of body) {
    const character = asciiOf(node);
    if (character) {
      runs[runs.length - 1] += character;
      all |= bitOf(character.charCodeAt(0));
    } else {
      runs.push("");
      parts.push(ofElement(node));
    }
  }
  const words = new Set([...runs.filter(Boolean), ...parts.flatMap((part) => part.words)]);
  return {
    all: parts.reduce((bits, part) => bits | part.all, all),
    classes: [...new Set(parts.flatMap((part) => part.classes))],
    words: [...words].sort((left, right) => right.length - left.length),
    choices: parts.flatMap((part) => part.choices),
    behind: parts.flatMap((part) => part.behind),
  };
}

/**
 * Most of a grammar's patterns need some keyword or sign that most lines lack. Looking for that is far cheaper than
 * Oniguruma's search, which in these grammars is seldom able to skip ahead.
 */
export function preconditionOf(pattern: string): Precondition {
  try {
    const ignoresCase = /\(\?[a-zA-Z-]*i/.test(pattern);
    return ignoresCase ? needing() : anyOf(parse(pattern, PARSING).body.map(ofSequence));
  } catch {
    return needing();
  }
}

function anyMayMatch(alternatives: Precondition[], line: Surveyed, from: number): boolean {
  for (const alternative of alternatives) if (mayMatch(alternative, line, from)) return true;
  return false;
}

/** It may err only towards yes. */
export function mayMatch(needs: Precondition, line: Surveyed, from: number): boolean {
  const present = line.rest[from] ?? 0;
  if ((needs.all & present) !== needs.all) return false;
  for (const bits of needs.classes) if ((bits & present) === 0) return false;
  for (const word of needs.words) if (!line.text.includes(word, from)) return false;
  for (const earlier of needs.behind) if (!mayMatch(earlier, line, 0)) return false;
  for (const alternatives of needs.choices) if (!anyMayMatch(alternatives, line, from)) return false;
  return true;
}
