import { hash } from "node:crypto";
import type { Output } from "@shedu/engine";
import { payloadScript } from "@shedu/writing";
import { type Chunk, FILES, type Passage, type Row } from "./format.js";
import { lexiconFor } from "./languages.js";
import { postingsOf } from "./weigh.js";

/** One index. A site in several languages has one for each. */
export interface SearchIndex {
  /** Its place in the output, with a final slash. */
  folder: string;
  /** A BCP 47 tag. */
  language: string;
}

/** A page as the search sees it. Its first passage has the page's title. */
export interface SearchPage extends Chunk {
  /** The last part of its name, or of its folder's if it is an index. */
  fileName: string;
  /** What its results' scores are multiplied by. */
  boost: number;
}

/** What a page hands to `writeIndex`. */
export interface IndexedPage {
  row: Row;
  /** Of its text. */
  hash: string;
  boost: number;
  groups: string[];
}

/** In characters. A result costs the reader one chunk. */
const PASSAGE_LENGTH = 4000;
const CHUNK_LENGTH = 8000;

export const hashOf = (text: string): string => hash("sha1", text).slice(0, 12);

/** Cuts a long passage after a sentence, or else after a word. */
function shorten([id, title, text]: Passage): Passage[] {
  const passages: Passage[] = [];
  let start = 0;
  while (text.length - start > PASSAGE_LENGTH) {
    const head = text.slice(start, start + PASSAGE_LENGTH);
    const ends = [". ", "。", " "].map((mark) => head.lastIndexOf(mark) + mark.length);
    const length = ends.find((end) => end > PASSAGE_LENGTH / 2) ?? PASSAGE_LENGTH;
    passages.push([id, title, head.slice(0, length)]);
    start += length;
  }
  return [...passages, [id, title, text.slice(start)]];
}

/** Writes a page's text, and works out its terms. This is most of the work, and is done on the page's own thread. */
export function indexPage(page: SearchPage, { folder, language }: SearchIndex, output: Output): IndexedPage {
  const { url, title, boost } = page;
  const passages = page.passages.flatMap(shorten);
  const starts: number[] = [];
  let length = 0;
  for (const [index, [, heading, text]] of passages.entries()) {
    length += heading.length + text.length;
    if (length <= CHUNK_LENGTH || index === 0) continue;
    starts.push(index);
    length = heading.length + text.length;
  }
  const key = hashOf(url);
  const scripts = [0, ...starts].map((start, index) =>
    payloadScript({ url, title, passages: passages.slice(start, starts[index]) } satisfies Chunk),
  );
  for (const [index, script] of scripts.entries()) output.write(folder + FILES.chunk(key, index), script);
  const groups = postingsOf(passages, page.fileName, lexiconFor(language, output));
  return { row: [key, ...starts], hash: hashOf(scripts.join("")), boost, groups };
}
