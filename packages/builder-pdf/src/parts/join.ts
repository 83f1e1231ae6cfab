// Joins files that Typst has written. It reads no other program's: these have one plain table of objects, and no tags.

export interface Spot {
  /** Counted from 0 in the joined file. */
  page: number;
  /** In points, from the top of the page. */
  top: number;
}

export interface Bookmark extends Spot {
  level: number;
  title: string;
}

/** An object's text, and the stream that follows it. */
interface PdfObject {
  head: string;
  stream: Buffer;
}

/** A string, which is passed over, or a reference. */
const REFERENCE = /\((?:[^\\()]|\\.)*\)|\b(\d+) 0 R\b/gs;
const CROSSING = /\/A\s*<<[^<>]*\/URI\s*\(shedu:(\w+)\)\s*>>/;

function objectsOf(file: Buffer): PdfObject[] {
  const table = Number(/startxref\s+(\d+)/.exec(file.toString("latin1", file.length - 40))?.[1]);
  const offsets = [...file.toString("latin1", table).matchAll(/(\d{10}) 00000 n/g)].map(([, offset]) =>
    Number(offset),
  );
  return offsets.map((start, index) => {
    const whole = file.subarray(start, offsets[index + 1] ?? table);
    const body = whole.subarray(whole.indexOf("obj") + 3, whole.lastIndexOf("endobj"));
    const end = body.includes(">>\nstream") ? body.indexOf(">>\nstream") + 2 : body.length;
    return { head: body.toString("latin1", 0, end), stream: body.subarray(end) };
  });
}

const isOfType =
  (type: string) =>
  (object: PdfObject): boolean =>
    new RegExp(`^\\s*<<\\s*/Type /${type}\\b`).test(object.head);

export const pageCount = (file: Buffer): number => objectsOf(file).filter(isOfType("Page")).length;

const textString = (text: string): string => `<FEFF${Buffer.from(text, "utf16le").swap16().toString("hex")}>`;

class Joined {
  readonly objects: PdfObject[] = [];
  readonly pages: number[] = [];
  /** The number of the one node that all pages hang from. */
  readonly tree = this.add("");

  /** Returns its number. */
  add(head: string): number {
    return this.objects.push({ head, stream: Buffer.alloc(0) });
  }

  set(number: number, head: string): void {
    this.objects[number - 1] = { head, stream: Buffer.alloc(0) };
  }

  append(file: Buffer): void {
    const [objects, shift] = [objectsOf(file), this.objects.length];
    const tree = objects.findIndex(isOfType("Pages"));
    const renumbered = (number: string): number =>
      Number(number) === tree + 1 ? this.tree : Number(number) + shift;
    for (const [, number = ""] of objects[tree]?.head.matchAll(REFERENCE) ?? [])
      this.pages.push(renumbered(number));
    for (const { head, stream } of objects)
      this.objects.push({
        head: head.replace(REFERENCE, (whole, number) => (number ? `${renumbered(number)} 0 R` : whole)),
        stream,
      });
  }

  destination({ page, top }: Spot): string {
    const number = this.pages[page] ?? 0;
    const height = Number(/\/MediaBox \[.* ([\d.]+)\]/.exec(this.objects[number - 1]?.head ?? "")?.[1]);
    return `/Dest [${number} 0 R /XYZ 0 ${(height - top + 10).toFixed(1)} 0]`;
  }

  /** Writes some bookmarks under a parent, each with the deeper ones that follow it. Returns what the parent says of them. */
  outline(bookmarks: readonly Bookmark[], parent: number): string {
    let level = Infinity;
    const starts = bookmarks.flatMap((bookmark, index) => {
      if (bookmark.level > level) return [];
      level = bookmark.level;
      return { bookmark, index, number: this.add("") };
    });
    for (const [position, { bookmark, index, number }] of starts.entries()) {
      const [previous, next] = [starts[position - 1], starts[position + 1]];
      const links = `/Parent ${parent} 0 R${previous ? ` /Prev ${previous.number} 0 R` : ""}${next ? ` /Next ${next.number} 0 R` : ""}`;
      const below = this.outline(bookmarks.slice(index + 1, next?.index), number);
      this.set(
        number,
        `<< /Title ${textString(bookmark.title)} ${links} ${this.destination(bookmark)} ${below} >>`,
      );
    }
    const count = bookmarks[0]?.level === 1 ? starts.length : -starts.length;
    return starts[0]
      ? `/First ${starts[0].number} 0 R /Last ${starts.at(-1)?.number} 0 R /Count ${count}`
      : "";
  }

  toBytes(trailer: string): Buffer {
    const pieces: Buffer[] = [Buffer.from("%PDF-1.7\n%\x80\x80\x80\x80\n", "latin1")];
    let offset = pieces[0]?.length ?? 0;
    const rows = this.objects.map(({ head, stream }, index) => {
      const piece = Buffer.concat([
        Buffer.from(`${index + 1} 0 obj\n${head}`, "latin1"),
        stream,
        Buffer.from("\nendobj\n"),
      ]);
      pieces.push(piece);
      offset += piece.length;
      return `${String(offset - piece.length).padStart(10, "0")} 00000 n \n`;
    });
    const size = rows.length + 1;
    const end = `xref\n0 ${size}\n0000000000 65535 f \n${rows.join("")}trailer\n<< /Size ${size} ${trailer} >>\nstartxref\n${offset}\n%%EOF\n`;
    return Buffer.concat([...pieces, Buffer.from(end)]);
  }
}

/** The first file is the title page and the contents. Links between the files become links within the whole. */
export function join(
  [front, ...parts]: [Buffer, ...Buffer[]],
  spots: ReadonlyMap<string, Spot>,
  bookmarks: readonly Bookmark[],
): Buffer {
  const whole = new Joined();
  whole.append(front);
  const frontPages = whole.pages.length;
  const info = whole.objects.findIndex(({ head }) => head.includes("/Creator (Typst")) + 1;
  const language = /\/Lang \(\w+\)/.exec(whole.objects.find(isOfType("Catalog"))?.head ?? "")?.[0] ?? "";
  for (const part of parts) whole.append(part);

  for (const object of whole.objects)
    object.head = object.head.replace(CROSSING, (_, name: string) =>
      whole.destination(spots.get(name) ?? { page: 0, top: 0 }),
    );
  whole.set(
    whole.tree,
    `<< /Type /Pages /Count ${whole.pages.length} /Kids [${whole.pages.map((page) => `${page} 0 R`).join(" ")}] >>`,
  );
  const outline = whole.add("");
  whole.set(outline, `<< /Type /Outlines ${whole.outline(bookmarks, outline)} >>`);
  const labels = `/PageLabels << /Nums [0 << >> ${frontPages > 1 ? "1 << /S /r >>" : ""} ${frontPages} << /S /D >>] >>`;
  const catalog = whole.add(
    `<< /Type /Catalog /Pages ${whole.tree} 0 R /Outlines ${outline} 0 R ${labels} ${language} >>`,
  );
  return whole.toBytes(`/Root ${catalog} 0 R /Info ${info} 0 R`);
}
