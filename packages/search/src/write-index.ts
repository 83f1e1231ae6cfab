import type { Output } from "@shedu/engine";
import { payloadScript } from "@shedu/writing";
import { FILES, MOST_GROUPS, ROWS_PER_TABLE, type Segment } from "./format.js";
import { languageScript } from "./languages.js";
import { mergeGroup } from "./merge.js";
import { hashOf, type IndexedPage, type SearchIndex } from "./write-page.js";

/** More segments make a save cheaper, and a query dearer. Sizes are in characters of postings. */
const SEGMENT_SIZE = 1_000_000;
const MOST_SEGMENTS = 8;
const GROUP_SIZE = 16_000;

export interface IndexSources {
  /** The names of the pages, dealt so that each stays with the same others from build to build. */
  shards: readonly string[][];
  /** The sum of `sizeOf` over all pages. */
  size: number;
  pageOf(name: string): IndexedPage | undefined;
}

export const sizeOf = ({ groups }: IndexedPage): number =>
  groups.reduce((sum, group) => sum + group.length, 0);

/** A power of two, so that the parts stay as they are until the whole doubles or halves. */
const partsFor = (size: number, each: number, most: number): number =>
  Math.min(most, 2 ** Math.ceil(Math.log2(Math.max(1, size / each))));

/** Only the groups and tables that have changed are merged and written again. */
async function writeSegment(
  number: number,
  pages: IndexedPage[],
  folder: string,
  output: Output,
): Promise<Segment> {
  const write = (file: string, data: unknown): void => output.write(folder + file, payloadScript(data));
  const count = partsFor(
    pages.reduce((sum, page) => sum + sizeOf(page), 0),
    GROUP_SIZE,
    MOST_GROUPS,
  );
  const groups: string[][] = [];
  for (let group = 0; group < count; group++) {
    const lists = pages.map((page) => page.groups.filter((_, index) => index % count === group).join(""));
    const key = ["search-group", folder, number, group, hashOf(lists.join("\t"))];
    const starts = await output.cache(key, () => {
      const { pieces, bounds, words } = mergeGroup(lists);
      for (const [index, piece] of pieces.entries()) write(FILES.piece(number, group, index), piece);
      if (pieces.length > 1) write(FILES.words(number, group), words.join(" "));
      return bounds;
    });
    groups.push(starts);
  }
  for (let table = 0; table * ROWS_PER_TABLE < pages.length; table++) {
    const rows = pages.slice(table * ROWS_PER_TABLE, (table + 1) * ROWS_PER_TABLE).map(({ row }) => row);
    const key = ["search-table", folder, number, table, hashOf(rows.join(" "))];
    await output.cache(key, () => write(FILES.table(number, table), rows));
  }
  return {
    version: hashOf(pages.map(({ hash }) => hash).join("") + groups.join(" ")),
    pages: pages.length,
    groups,
    boosts: Object.fromEntries(pages.flatMap(({ boost }, page) => (boost === 1 ? [] : [[page, boost]]))),
  };
}

/** Writes an index from what `indexPage` gave. Pages are looked at only within their segment's cached work. */
export async function writeIndex(
  { shards, size, pageOf }: IndexSources,
  { folder, language }: SearchIndex,
  output: Output,
): Promise<void> {
  const count = partsFor(size, SEGMENT_SIZE, Math.min(MOST_SEGMENTS, shards.length));
  const segments: Segment[] = [];
  for (let number = 0; number < count; number++) {
    const names = shards.filter((_, index) => index % count === number).flat();
    const pages = (): IndexedPage[] => names.flatMap((name) => pageOf(name) ?? []);
    const key = ["search-segment", folder, number, names];
    segments.push(await output.cache(key, () => writeSegment(number, pages(), folder, output)));
  }
  output.write(folder + FILES.manifest, payloadScript(segments));
  await output.cache(["search-language", folder, language], () =>
    output.write(folder + FILES.language, languageScript(language, output)),
  );
}
