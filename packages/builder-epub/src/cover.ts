import { InputError } from "@shedu/engine";
import { escapeXml, subtitleOf, wrap } from "@shedu/writing";
import type { Book } from "./book.js";
import type { EpubOptions } from "./index.js";
import { DECLARATION, tag, xhtml } from "./xml.js";

const [WIDTH, HEIGHT, MARGIN] = [1200, 1800, 110];

function lines(text: string | undefined, top: number, size: number): { xml: string; bottom: number } {
  const room = Math.floor((WIDTH - 2 * MARGIN) / (0.56 * size));
  const wrapped = text ? wrap(text.split(/(?<= )/), room, ({ length }) => length) : [];
  const xml = wrapped.map((line, index) =>
    tag("text", { x: MARGIN, y: top + 1.25 * size * index, "font-size": size }, escapeXml(line)),
  );
  return { xml: xml.join(""), bottom: top + 1.25 * size * wrapped.length };
}

function plainCover({ title, output }: Book, author: string | undefined): Uint8Array {
  const heading = lines(title, 560, title.length > 28 ? 84 : 120);
  const text =
    heading.xml +
    lines(subtitleOf(output), heading.bottom + 20, 52).xml +
    lines(author, HEIGHT - 260, 52).xml;
  const content =
    tag("rect", { width: WIDTH, height: HEIGHT, fill: "#1d3a6e" }) +
    tag("g", { fill: "#fff", "font-family": "Georgia, serif" }, text);
  return Buffer.from(
    DECLARATION +
      tag("svg", { xmlns: "http://www.w3.org/2000/svg", viewBox: `0 0 ${WIDTH} ${HEIGHT}` }, content),
  );
}

export function addCover(book: Book, { cover, author }: EpubOptions): void {
  const { output, title } = book;
  const path = book.addImage(cover === undefined ? plainCover(book, author) : output.readBytes(cover), [
    "cover-image",
  ]);
  if (!path)
    throw new InputError(`The cover "${cover}" must be a PNG, JPEG, GIF, WebP or SVG image.`, {
      rule: "bad-config",
    });
  const body = tag(
    "section",
    { "epub:type": "cover", class: "cover" },
    tag("img", { src: path, alt: title }),
  );
  book.addPage("cover.xhtml", xhtml({ title, language: output.settings.language }, body));
}
