/**
 * @module
 * Searches an index, and loads only the files that a query needs. It runs anywhere that can load them.
 */
import { FILES, type Segment } from "../format.js";
import { Analyser, type Language } from "../terms.js";
import { fold, isUnspaced, wordsOf } from "../words.js";
import { excerptOf, type Marked, type Marks, markAll } from "./excerpts.js";
import { IndexFiles, type Load } from "./index-files.js";
import { lookUp, type Match } from "./look-up.js";
import { type Clause, flatten, type Query, readQuery } from "./query.js";
import { type Hit, rank } from "./rank.js";

export type { Marked };

export interface Result {
  /** From the root of the site. */
  url: string;
  /** The title of its page, unless it is the start of the page and so has that title itself. */
  page: string;
  title: Marked;
  excerpt: Marked;
}

export interface Answer {
  results: Result[];
  /** How many there are in all. Of a phrase, how many have been found so far. */
  count: number;
  /** Gives these results and the next few, if there may be more. */
  more?(): Promise<Answer>;
}

/** How many results are loaded at a time. */
const BATCH = 10;
/** What a title gains by having a word in the very form and case in which it was typed. */
const AS_TYPED = 1.3;

async function lookUpAll({ clauses }: Query, files: IndexFiles): Promise<Map<Clause, Match[]>> {
  const matches = new Map(
    await Promise.all(clauses.map(async (clause) => [clause, await lookUp(clause, files)] as const)),
  );
  // A corrected query can still be a title.
  const title = clauses.find(({ kind }) => kind === "title");
  const words = clauses.filter(({ kind }) => kind === "word");
  const meant = words.map((word) => matches.get(word)?.[0]?.term);
  if (title && matches.get(title)?.length === 0 && meant.every(Boolean))
    matches.set(title, await lookUp({ ...title, terms: [`${meant.join("_")}=`] }, files));
  return matches;
}

async function resultOf(
  hit: Hit,
  phrases: string[],
  marks: Marks,
  files: IndexFiles,
): Promise<Result | undefined> {
  const { chunk, passage } = await files.passage(hit.segment, hit.page, hit.passage);
  const [id, title, text] = passage;
  if (!phrases.every((phrase) => flatten(`${title} ${text}`).includes(phrase))) return undefined;
  return {
    url: id ? `${chunk.url}#${encodeURIComponent(id)}` : chunk.url,
    page: id ? chunk.title : "",
    title: markAll(title, marks),
    excerpt: excerptOf(text, marks),
  };
}

async function search(
  text: string,
  files: IndexFiles,
  analyser: Analyser,
  signal?: AbortSignal,
): Promise<Answer> {
  const query = readQuery(text, analyser);
  const { clauses, phrases } = query;
  const matches = await lookUpAll(query, files);
  const hits = rank(matches, files.segments, phrases.length > 0);
  const terms = new Set([...matches.values()].flat().map(({ term }) => term));
  const marks = {
    terms,
    unspaced: clauses.map(({ typed }) => typed).filter((typed) => isUnspaced(typed) && !typed.endsWith("=")),
    analyser,
  };

  const typed = wordsOf(text).filter((word) => clauses.some((clause) => clause.typed === fold(word)));
  const likeness = ({ title }: Result): number =>
    typed.every((word) => wordsOf(title.join("")).includes(word)) ? AS_TYPED : 1;

  /** The index knows only stems, and so the last word on the order is had by the texts. */
  async function resultsOf(batch: Hit[]): Promise<Result[]> {
    const rated = await Promise.all(
      batch.map(async (hit) => {
        const result = await resultOf(hit, phrases, marks, files);
        return result ? [{ result, score: hit.score * likeness(result) }] : [];
      }),
    );
    return rated
      .flat()
      .sort((left, right) => right.score - left.score)
      .map(({ result }) => result);
  }

  async function goOn(earlier: Result[], from: number): Promise<Answer> {
    const results = new Map(earlier.map((result) => [result.url, result]));
    let next = from;
    // Only the texts tell which passages have a phrase, so a batch may bring nothing.
    while (next < hits.length && results.size === earlier.length && !signal?.aborted) {
      const batch = hits.slice(next, next + BATCH);
      next += batch.length;
      for (const result of await resultsOf(batch))
        if (!results.has(result.url)) results.set(result.url, result);
    }
    const shown = [...results.values()];
    const count = shown.length + (phrases.length > 0 ? 0 : hits.length - next);
    return { results: shown, count, ...(next < hits.length && { more: () => goOn(shown, next) }) };
  }
  return goOn([], 0);
}

/** The signal says that the answer is no longer wanted. */
export type Search = (text: string, signal?: AbortSignal) => Promise<Answer>;

export async function openIndex(load: Load): Promise<Search> {
  // The manifest names the versions of the pieces, and so must not come from the browser's cache.
  const fresh = `?t=${Date.now()}`;
  const [segments, language] = await Promise.all([
    load<Segment[]>(FILES.manifest + fresh),
    load<Language>(FILES.language + fresh),
  ]);
  const [files, analyser] = [new IndexFiles(segments, load), new Analyser(language)];
  return (text, signal) => search(text, files, analyser, signal);
}
