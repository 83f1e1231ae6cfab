/**
 * @module
 * Searches an index, and loads only the files that a query needs. It runs anywhere that can load them.
 */
import { FILES, type Segment } from "../format.js";
import { Analyser, type Language } from "../terms.js";
import { isUnspaced } from "../words.js";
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

/** How many results are loaded at a time, and how many passages are looked through for a phrase. */
const BATCH = 10;
const MOST_TRIED = 30;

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

async function search(text: string, files: IndexFiles, analyser: Analyser): Promise<Answer> {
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

  async function goOn(earlier: Result[], from: number): Promise<Answer> {
    const results = new Map(earlier.map((result) => [result.url, result]));
    let next = from;
    do {
      const batch = hits.slice(next, next + BATCH);
      next += batch.length;
      for (const result of await Promise.all(batch.map((hit) => resultOf(hit, phrases, marks, files))))
        if (result && !results.has(result.url)) results.set(result.url, result);
    } while (next < Math.min(hits.length, from + MOST_TRIED) && results.size < earlier.length + BATCH / 2);
    const shown = [...results.values()];
    const count = shown.length + (phrases.length > 0 ? 0 : hits.length - next);
    return { results: shown, count, ...(next < hits.length && { more: () => goOn(shown, next) }) };
  }
  return goOn([], 0);
}

/** Returns the function that searches. */
export async function openIndex(load: Load): Promise<(text: string) => Promise<Answer>> {
  // The manifest names the versions of the other files, and so must not come from the browser's cache.
  const [segments, language] = await Promise.all([
    load<Segment[]>(`${FILES.manifest}?t=${Date.now()}`),
    load<Language>(FILES.language),
  ]);
  const [files, analyser] = [new IndexFiles(segments, load), new Analyser(language)];
  return (text) => search(text, files, analyser);
}
