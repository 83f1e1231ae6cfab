import {
  type Chunk,
  FILES,
  groupOf,
  type Passage,
  ROWS_PER_TABLE,
  type Row,
  type Segment,
} from "../format.js";

/** Gives the payload of a file of the index, by its path from the index's folder. The path may have a query. */
export type Load = <Payload>(path: string) => Promise<Payload>;

/** The postings of a term in one segment. */
export interface Entry {
  term: string;
  segment: number;
  postings: string;
}

/** The pieces and texts of an index, each loaded once, when it is first needed. */
export class IndexFiles {
  readonly segments: readonly Segment[];
  readonly #load: Load;
  readonly #loaded = new Map<string, Promise<unknown>>();

  constructor(segments: readonly Segment[], load: Load) {
    this.segments = segments;
    this.#load = load;
  }

  /** The terms around one, from the piece that would hold it and up to `more` others that start as it does. */
  async around(term: string, more = 0): Promise<Entry[]> {
    const entries = this.segments.flatMap(({ groups }, segment) => {
      const group = groupOf(term, groups.length);
      const firsts = groups[group] ?? [];
      const start = Math.max(
        0,
        firsts.findLastIndex((first) => first <= term),
      );
      const wanted = firsts
        .slice(start, start + 1 + more)
        .filter((first, index) => index === 0 || first.startsWith(term));
      return wanted.map(async (_, index) => {
        const piece = await this.#file<string>(segment, FILES.piece(segment, group, start + index));
        return Array.from(piece.matchAll(/^(\S+) (.*)/gm), ([, found = "", postings = ""]) => ({
          term: found,
          segment,
          postings,
        }));
      });
    });
    return (await Promise.all(entries)).flat();
  }

  /** The usual words that start with the same letter, in the groups that are too large to be loaded whole. */
  async wordsLike(term: string): Promise<string[]> {
    const lists = this.segments.map(({ groups }, segment) => {
      const group = groupOf(term, groups.length);
      return (groups[group]?.length ?? 0) > 1 ? this.#file<string>(segment, FILES.words(segment, group)) : "";
    });
    return (await Promise.all(lists)).flatMap((list) => list.split(" "));
  }

  async passage(segment: number, page: number, number: number): Promise<{ chunk: Chunk; passage: Passage }> {
    const rows = await this.#file<Row[]>(segment, FILES.table(segment, Math.floor(page / ROWS_PER_TABLE)));
    const [key = "", ...starts] = rows[page % ROWS_PER_TABLE] ?? [];
    const index = starts.findLastIndex((start) => start <= number);
    const chunk = await this.#file<Chunk>(segment, FILES.chunk(key, index + 1));
    const passage = chunk.passages[number - (starts[index] ?? 0)];
    if (!passage) throw new Error("The site has changed since the search was opened.");
    return { chunk, passage };
  }

  #file<Payload>(segment: number, path: string): Promise<Payload> {
    const known = this.#loaded.get(path) ?? this.#load(`${path}?v=${this.segments[segment]?.version}`);
    this.#loaded.set(path, known);
    known.catch(() => this.#loaded.delete(path));
    return known as Promise<Payload>;
  }
}
