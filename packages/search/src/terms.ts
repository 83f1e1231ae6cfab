// Text to terms. The build and the browser both run this, so that they cannot disagree.
import { fold, isUnspaced, namesOf, partsOf, termOfName, wordsOf } from "./words.js";

/** What the search knows of a language. */
export interface Language {
  stem?(word: string): string;
  stopWords: readonly string[];
}

/** Anything longer is a hash or encoded data. */
const LONGEST_TERM = 64;

const isFit = (term: string): boolean => /^\S+$/.test(term) && term.length <= LONGEST_TERM;

export class Analyser {
  readonly #stem: Language["stem"];
  readonly #stopWords: ReadonlySet<string>;
  /** Stemming is the costly part, and most words come again. */
  readonly #known = new Map<string, string[]>();

  constructor({ stem, stopWords }: Language) {
    this.#stem = stem;
    this.#stopWords = new Set(stopWords.map(fold));
  }

  isStopWord(word: string): boolean {
    return this.#stopWords.has(fold(word));
  }

  /** A stemmer needs the accents, which a reader may not type. So a word that has some is stemmed both ways. */
  stemsOf(word: string): [string, ...string[]] {
    const [lower, plain] = [word.normalize("NFKC").toLowerCase(), fold(word)];
    if (!this.#stem || /[\d_]/.test(plain) || isUnspaced(plain) || this.#stopWords.has(plain)) return [plain];
    const stem = fold(this.#stem(lower)) || plain;
    const other = lower === plain ? stem : fold(this.#stem(plain)) || plain;
    return stem === other ? [stem] : [stem, other];
  }

  /** The terms under which a word is indexed. */
  termsOfWord(word: string): string[] {
    let terms = this.#known.get(word);
    if (terms) return terms;
    // One character is found as the start of a pair, and the last of a run starts none.
    const forms = [isUnspaced(word) ? ([...word].at(-1) ?? "") : word, ...partsOf(word)];
    terms = [...new Set(forms.flatMap((form) => this.stemsOf(form)))].filter(isFit);
    this.#known.set(word, terms);
    return terms;
  }

  /** One term for a whole title or query, by which the one finds the other. */
  termOfTitle(title: string): string | undefined {
    const words = wordsOf(title).filter((word) => !this.isStopWord(word));
    const term = (words.length > 0 ? words : wordsOf(title)).map((word) => this.stemsOf(word)[0]).join("_");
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
