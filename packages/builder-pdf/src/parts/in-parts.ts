import type { Compiler } from "../compiler.js";
import { join, pageCount, type Spot } from "./join.js";

/** Typst needs about 400 bytes of memory for each character of its source. This much is some 500 pages. */
const LONGEST_PART = 2_200_000;

/** What `report` in `parts.typ` says. Its pages count from 1 within the part. */
interface Report {
  anchors: Array<Spot & { name: string }>;
  headings: Array<Spot & { level: number; title: string; counts: number[] | null }>;
}

/** The chapters in runs that Typst can hold. */
export function partsOf(chapters: readonly string[]): string[] {
  const parts = [""];
  for (const chapter of chapters) {
    const last = parts.at(-1) ?? "";
    if (last && last.length + chapter.length > LONGEST_PART) parts.push(chapter);
    else parts[parts.length - 1] = `${last}\n\n${chapter}`;
  }
  return parts;
}

/** Sets each part where the last left off, then the contents, and joins them. */
export function setInParts(parts: readonly string[], opening: string, compiler: Compiler): Buffer {
  const [anchors, headings]: [Report["anchors"], Report["headings"]] = [[], []];
  let pages = 0;
  const describe = (more: object): void =>
    compiler.add(
      "part.json",
      JSON.stringify({ anchors: {}, pages: {}, chapter: null, contents: null, ...more }),
    );

  const files = parts.map((part) => {
    describe({
      anchors: Object.fromEntries([...part.matchAll(/#anchor\("(\w+)"\)/g)].map(([, name]) => [name, true])),
      pages: Object.fromEntries(anchors.map(({ name, page }) => [name, page])),
      chapter: headings.findLast(({ level }) => level === 1)?.title ?? null,
      counts: headings.findLast(({ counts }) => counts)?.counts ?? [0],
      "first-page": pages + 1,
    });
    const source = `${opening}${part}\n#import "/parts.typ": report\n#report()`;
    const report = compiler.query<Report>(source, "<report>");
    const file = compiler.pdfOf(source, { isTagged: false });
    for (const anchor of report.anchors) anchors.push({ ...anchor, page: anchor.page + pages });
    for (const heading of report.headings) headings.push({ ...heading, page: heading.page + pages });
    pages += pageCount(file);
    return file;
  });

  const entries = headings.map(({ counts, ...heading }, index) => ({
    ...heading,
    name: `h${index}`,
    number: counts && counts.length <= 3 ? counts.join(".") : "",
  }));
  describe({ contents: entries });
  const front = compiler.pdfOf(opening, { isTagged: false });
  const before = pageCount(front) - 1;
  const placed = <Item extends Spot>(item: Item): Item => ({ ...item, page: item.page + before });
  const spots = new Map([...anchors, ...entries].map((item): [string, Spot] => [item.name, placed(item)]));
  const bookmarks = entries.map((entry) =>
    placed({ ...entry, title: `${entry.number} ${entry.title}`.trim() }),
  );
  return join([front, ...files], spots, bookmarks);
}
