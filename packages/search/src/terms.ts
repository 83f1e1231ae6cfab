// Text to terms. The build and the browser both run this, so that they cannot disagree.
import { signOf } from "./format.js";
import { fold, isUnspaced, namesOf, partsOf, termOfName, wordsOf } from "./words.js";

/** What the search knows of a language. */
export interface Language {
  stem?(word: string): string;
  stopWords: readonly string[];
}

/** Anything longer is a hash or encoded data. */
const LONGEST_TERM = 64;

const isFit = (term: string): boolean => /^\S+$/.test(term) && term.length <= LONGEST_TERM;

export interface Word {
  /** All under which it is indexed. */
  terms: string[];
  stem: string;
  isStop: boolean;
  /** What it adds to the followers of the word before it. The pairs of unspaced text need none. */
  sign: string;
}

export class Analyser {
  readonly #stem: Language["stem"];
  readonly #stopWords: ReadonlySet<string>;
  /** Stemming is the costly part, and most words come again. */
  readonly #known = new Map<string, Word>();

  constructor({ stem, stopWords }: Language) {
    this.#stem = stem;
    this.#stopWords = new Set(stopWords.map(fold));
  }

  /** A stemmer needs the accents, which a reader may not type. So a word that has some is stemmed both ways. */
  stemsOf(word: string): [string, ...string[]] {
    const [lower, plain] = [word.normalize("NFKC").toLowerCase(), fold(word)];
    if (!this.#stem || /[\d_]/.test(plain) || isUnspaced(plain) || this.#stopWords.has(plain)) return [plain];
    const stem = fold(this.#stem(lower)) || plain;
    const other = lower === plain ? stem : fold(this.#stem(plain)) || plain;
    return stem === other ? [stem] : [stem, other];
  }

  analyse(text: string): Word {
    const known = this.#known.get(text);
    if (known) return known;
    const stems = this.stemsOf(text);
    const parts = partsOf(text);
    // One character is found as the start of a pair, and the last of a run starts none.
    const own = isUnspaced(text)
      ? [[...fold(text)].at(-1) ?? "", ...parts]
      : [...stems, ...parts.flatMap((part) => (part === text ? [] : this.analyse(part).terms))];
    const word = {
      terms: [...new Set(own)].filter(isFit),
      stem: stems[0],
      isStop: this.#stopWords.has(fold(text)),
      sign: isUnspaced(text) ? "" : signOf(fold(text)),
    };
    this.#known.set(text, word);
    return word;
  }

  /** One term for a whole title or query, by which the one finds the other. */
  termOfTitle(title: string): string | undefined {
    const words = wordsOf(title).map((word) => this.analyse(word));
    const telling = words.filter(({ isStop }) => !isStop);
    const term = (telling.length > 0 ? telling : words).map(({ stem }) => stem).join("_");
    return isFit(term) ? `${term}=` : undefined;
  }
}

/** The terms of the names in a text. `os.path.join` is also `path.join`. */
export function nameTermsOf(text: string): string[] {
  const terms: string[] = [];
  for (const name of namesOf(text)) {
    if (name.length > LONGEST_TERM) continue;
    terms.push(termOfName(name));
    if (/^v?\d/.test(name)) continue;
    for (let dot = name.indexOf("."); dot < name.lastIndexOf("."); dot = name.indexOf(".", dot + 1))
      terms.push(name.slice(dot + 1).toLowerCase());
  }
  return terms;
}
