import MiniSearch, { type Query, type SearchResult } from "minisearch";
import { excerptOf, type Marked, markAll } from "./excerpts.js";
import { loadScript } from "./load-script.js";
import { fold, isUnspaced, partsOf, termsOf, wordsOf } from "./terms.js";

/** What `src/search/shards.ts` writes. */
interface Shard {
  count: number;
  pages: Array<{ url: string; title: string; sections: Array<[id: string, title: string, text: string]> }>;
}

interface Section {
  url: string;
  /** The title of its page, unless it is the start of the page and so has that title itself. */
  page: string;
  title: string;
  text: string;
}

export interface Result {
  url: string;
  page: string;
  title: Marked;
  excerpt: Marked;
}

export interface Engine {
  /** Loads and indexes the site. `onProgress` is called from time to time, when searching may find more. */
  load(onProgress: () => void): Promise<void>;
  search(query: string): { count: number; results: Result[] };
}

const MOST_RESULTS = 40;
/** How long indexing may keep the page busy, in milliseconds. */
const TIME_SLICE = 12;
const REPORT_INTERVAL = 400;

/** Lets the browser handle input. Unlike a timer, a message is not delayed. */
const pause = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

/** Every word must match: as a whole, or by all of its parts. */
function queryOf(words: string[]): Query {
  const queries = words.map((word): Query => {
    const parts: Query = { combineWith: "AND", queries: partsOf(word) };
    return isUnspaced(word) ? parts : { combineWith: "OR", queries: [fold(word), parts] };
  });
  return { combineWith: "AND", queries };
}

/** Term frequency cannot tell a section that is about the query from one that often mentions it. Its title can. */
function titleBonus(title: string, words: string[]): number {
  const titled = fold(wordsOf(title.replace(/(?<=\S)\(.*/, "")).join(""));
  const wanted = fold(words.join(""));
  if (!titled.includes(wanted)) return 1;
  return (titled.endsWith(wanted) ? 2 : 1.25) + (2 * wanted.length) / titled.length;
}

/** Returns a function to await often during long work, which lets the page respond and reports now and then. */
function pacer(onProgress: () => void): () => Promise<void> {
  let [lastPause, lastReport] = [performance.now(), performance.now()];
  return async () => {
    if (performance.now() - lastPause < TIME_SLICE) return;
    await pause();
    if (performance.now() - lastReport > REPORT_INTERVAL) {
      onProgress();
      await pause();
      lastReport = performance.now();
    }
    lastPause = performance.now();
  };
}

export function createEngine(root: string): Engine {
  const sections: Section[] = [];
  const index = new MiniSearch<Section & { id: number }>({
    fields: ["title", "page", "text"],
    tokenize: termsOf,
    processTerm: (term) => term,
    searchOptions: {
      tokenize: (term) => [term],
      prefix: (term) => term.length > 1 || isUnspaced(term),
      boost: { title: 4 },
    },
  });

  async function add({ pages }: Shard, pace: () => Promise<void>): Promise<void> {
    for (const page of pages) {
      for (const [id, title, text] of page.sections) {
        const section = id
          ? { url: `${page.url}#${encodeURIComponent(id)}`, page: page.title, title, text }
          : { url: page.url, page: "", title: page.title, text };
        index.add({ ...section, id: sections.push(section) - 1 });
        await pace();
      }
    }
  }

  /** A page's title narrows a search, but does not make each of its sections a result. */
  const filter = ({ match }: SearchResult): boolean =>
    Object.values(match)
      .flat()
      .some((field) => field !== "page");

  return {
    async load(onProgress): Promise<void> {
      const shardAt = (number: number): Promise<Shard> => loadScript(`${root}_shedu/search/${number}.js`);
      const first = await shardAt(0);
      const others = Array.from({ length: first.count - 1 }, (_, number) => shardAt(number + 1));
      // A later shard may fail while an earlier one is awaited.
      void Promise.allSettled(others);
      const pace = pacer(onProgress);
      for (const shard of [first, ...others]) await add(await shard, pace);
    },

    search(text) {
      const words = wordsOf(text);
      let found = index.search(queryOf(words), { filter });
      if (found.length === 0)
        found = index.search(queryOf(words), { filter, fuzzy: (term) => term.length > 3 && 0.25 });
      const ranked = found.slice(0, 10 * MOST_RESULTS).flatMap(({ id, score, terms }) => {
        const section = sections[id];
        return section ? { section, terms, score: score * titleBonus(section.title, words) } : [];
      });
      const best = ranked.sort((left, right) => right.score - left.score).slice(0, MOST_RESULTS);
      const results = best.map(({ section, terms }) => {
        const marks = [
          ...terms.filter((term) => !isUnspaced(term)),
          ...words.filter(isUnspaced).flatMap(partsOf),
        ];
        const { url, page, title, text } = section;
        return { url: root + url, page, title: markAll(title, marks), excerpt: excerptOf(text, marks) };
      });
      return { count: found.length, results };
    },
  };
}
