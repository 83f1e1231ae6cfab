import { type AlternativeElementNode, type AlternativeNode, parse } from "oniguruma-parser/parser";

/** What a line must hold for a pattern to match in it: all of `words`, and one alternative of each of `choices`. */
export interface Precondition {
  words: string[];
  choices: Precondition[][];
}

/** A longer list of keywords takes longer to try than Oniguruma takes to search. */
const MOST_ALTERNATIVES = 24;

const PARSING = {
  rules: { captureGroup: true },
  skipBackrefValidation: true,
  skipLookbehindValidation: true,
  skipPropertyNameValidation: true,
};

const needing = (...words: string[]): Precondition => ({ words, choices: [] });

function anyOf(alternatives: Precondition[]): Precondition {
  if (alternatives.length === 1 && alternatives[0]) return alternatives[0];
  const isUseful =
    alternatives.length > 0 &&
    alternatives.length <= MOST_ALTERNATIVES &&
    alternatives.every(({ words, choices }) => words.length + choices.length > 0);
  return { words: [], choices: isUseful ? [alternatives] : [] };
}

/** Oniguruma reads `\x80` and above as bytes, so only ASCII is trusted to stand for itself. */
const asciiOf = (node: { type: string; value?: unknown }): string =>
  node.type === "Character" && Number(node.value) < 0x80 ? String.fromCharCode(Number(node.value)) : "";

const ofCharacter = (node: { type: string }): Precondition =>
  asciiOf(node) ? needing(asciiOf(node)) : needing();

function ofElement(node: AlternativeElementNode): Precondition {
  switch (node.type) {
    case "CapturingGroup":
    case "Group":
      return anyOf(node.body.map(ofSequence));
    case "LookaroundAssertion":
      return node.negate ? needing() : anyOf(node.body.map(ofSequence));
    case "Quantifier":
      return node.min > 0 ? ofElement(node.body) : needing();
    case "CharacterClass":
      return node.negate || node.kind !== "union" ? needing() : anyOf(node.body.map(ofCharacter));
    default:
      return ofCharacter(node);
  }
}

function ofSequence({ body }: AlternativeNode): Precondition {
  const runs = [""];
  const parts: Precondition[] = [];
  for (const node of body) {
    if (asciiOf(node)) runs[runs.length - 1] += asciiOf(node);
    else {
      runs.push("");
      parts.push(ofElement(node));
    }
  }
  const words = new Set([...runs.filter(Boolean), ...parts.flatMap((part) => part.words)]);
  return {
    words: [...words].sort((left, right) => right.length - left.length),
    choices: parts.flatMap((part) => part.choices),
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

/** It may err only towards yes. */
export function mayMatch({ words, choices }: Precondition, line: string): boolean {
  for (const word of words) if (!line.includes(word)) return false;
  for (const alternatives of choices)
    if (!alternatives.some((alternative) => mayMatch(alternative, line))) return false;
  return true;
}
