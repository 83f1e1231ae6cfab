import { readFileSync } from "node:fs";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import type { IOnigLib, OnigScanner, OnigString } from "shiki/textmate";
import { type Surveyed, survey } from "./character-bits.js";
import { mayMatch, type Precondition, preconditionOf } from "./precondition.js";

/** Working out a precondition costs about as much as this many searches. */
const SEARCHES_BEFORE_PRECONDITION = 50;

/** Node has it, but its types come only with the DOM's. */
declare const WebAssembly: { instantiate(bytes: Uint8Array, imports: unknown): Promise<never> };

type Match = ReturnType<OnigScanner["findNextMatchSync"]>;

/** A line as the tokenizer passes it round. */
type Line = OnigString & Surveyed;

const NOWHERE = 2 ** 30 - 1;

/** One pattern, compiled when it is first needed. Its last search holds until the line moves past the match. */
class Pattern {
  match: Match = null;
  /** The first test of its precondition, which settles most searches, for the scanner to make without a call. */
  neededBits = 0;
  readonly #compile: () => OnigScanner;
  /** `\G` matches where the search starts, so no earlier search can stand in for a later one. */
  readonly #isAnchored: boolean;
  readonly #source: string;
  #searches = 0;
  #precondition: Precondition | undefined;
  #scanner: OnigScanner | undefined;
  #line: Line | undefined;
  #from = 0;
  #start = NOWHERE;

  constructor(source: string, compile: () => OnigScanner) {
    this.#source = source;
    this.#compile = compile;
    this.#isAnchored = source.includes("\\G");
  }

  /** Where its next `match` starts. */
  find(line: Line, from: number): number {
    if (line !== this.#line || from < this.#from || this.#start < from || this.#isAnchored) {
      this.match = this.#search(line, from);
      this.#start = this.match?.captureIndices[0]?.start ?? NOWHERE;
      this.#line = line;
      this.#from = from;
    }
    return this.#start;
  }

  #search(line: Line, from: number): Match {
    if (this.#precondition && !mayMatch(this.#precondition, line, from)) return null;
    if (++this.#searches === SEARCHES_BEFORE_PRECONDITION) {
      this.#precondition = preconditionOf(this.#source);
      this.neededBits = this.#precondition.all;
    }
    this.#scanner ??= this.#compile();
    return this.#scanner.findNextMatchSync(line, from, 0);
  }
}

/** Finds the earliest match of any pattern. Of those that start together, the first listed wins. */
function scannerOf(patterns: Pattern[]): OnigScanner {
  return {
    findNextMatchSync(line: Line, from): Match {
      const absent = ~(line.rest[from] ?? 0);
      let index = -1;
      let earliest = NOWHERE;
      for (let candidate = 0; candidate < patterns.length && earliest > from; candidate++) {
        const pattern = patterns[candidate] as Pattern;
        const start = pattern.neededBits & absent ? NOWHERE : pattern.find(line, from);
        if (start >= earliest) continue;
        earliest = start;
        index = candidate;
      }
      const match = index < 0 ? null : patterns[index]?.match;
      return match ? { index, captureIndices: match.captureIndices } : null;
    },
  };
}

/**
 * Oniguruma, for which the grammars were written, and which gives up on a runaway pattern after a count of steps.
 * Left to itself it compiles a pattern again for each rule that includes it, which is most of a cold start.
 */
export async function createRegexEngine(): Promise<IOnigLib> {
  const engine = await createOnigurumaEngine({
    // Given bytes, shiki asks whether they are a `Response`, which makes Node load all of `fetch`.
    instantiator: (imports) =>
      WebAssembly.instantiate(
        readFileSync(new URL(import.meta.resolve("vscode-oniguruma/release/onig.wasm"))),
        imports,
      ),
  });
  const patterns = new Map<string, Pattern>();
  const patternOf = (given: string | RegExp): Pattern => {
    const source = typeof given === "string" ? given : given.source;
    const pattern = patterns.get(source) ?? new Pattern(source, () => engine.createScanner([source]));
    patterns.set(source, pattern);
    return pattern;
  };
  return {
    createOnigScanner: (sources) => scannerOf(sources.map(patternOf)),
    createOnigString: (text): Line => Object.assign(engine.createString(text), survey(text)),
  };
}
