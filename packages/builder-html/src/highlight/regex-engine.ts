import { readFileSync } from "node:fs";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import type { IOnigLib, OnigScanner, OnigString } from "shiki/textmate";

import { mayMatch, type Precondition, preconditionOf } from "./precondition.js";

/** Working out a precondition costs about as much as this many searches. */
const SEARCHES_BEFORE_PRECONDITION = 50;

/** Node has it, but its types come only with the DOM's. */
declare const WebAssembly: { instantiate(bytes: Uint8Array, imports: unknown): Promise<never> };

type Match = ReturnType<OnigScanner["findNextMatchSync"]>;

const startOf = (match: NonNullable<Match>): number => match.captureIndices[0]?.start ?? 0;

/** One pattern, compiled when it is first tried. Its last search holds until the line moves past the match. */
class Pattern {
  readonly #compile: () => OnigScanner;
  /** `\G` matches where the search starts, so no earlier search can stand in for a later one. */
  readonly #isAnchored: boolean;
  readonly #source: string;
  #searches = 0;
  #precondition: Precondition | undefined;
  #scanner: OnigScanner | undefined;
  #line: OnigString | string | undefined;
  #from = 0;
  #match: Match = null;

  constructor(source: string, compile: () => OnigScanner) {
    this.#source = source;
    this.#compile = compile;
    this.#isAnchored = source.includes("\\G");
  }

  find(line: OnigString | string, from: number): Match {
    const isPassed = this.#match !== null && startOf(this.#match) < from;
    if (line !== this.#line || from < this.#from || isPassed || this.#isAnchored) {
      this.#scanner ??= this.#compile();
      if (++this.#searches === SEARCHES_BEFORE_PRECONDITION)
        this.#precondition = preconditionOf(this.#source);
      const isHopeless =
        this.#precondition && !mayMatch(this.#precondition, typeof line === "string" ? line : line.content);
      this.#match = isHopeless ? null : this.#scanner.findNextMatchSync(line, from, 0);
      this.#line = line;
      this.#from = from;
    }
    return this.#match;
  }
}

/** Finds the earliest match of any pattern. Of those that start together, the first listed wins. */
function scannerOf(patterns: Pattern[]): OnigScanner {
  return {
    findNextMatchSync(line, from): Match {
      let best: Match = null;
      let index = 0;
      for (const pattern of patterns) {
        const match = pattern.find(line, from);
        if (match && (!best || startOf(match) < startOf(best))) {
          best = { index, captureIndices: match.captureIndices };
          if (startOf(match) === from) break;
        }
        index++;
      }
      return best;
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
      WebAssembly.instantiate(readFileSync(new URL(import.meta.resolve("shiki/onig.wasm"))), imports),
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
    createOnigString: (text) => engine.createString(text),
  };
}
