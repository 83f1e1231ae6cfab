import { dateOf, escapeXml, isRightToLeft, shortHash, subtitleOf } from "@shedu/writing";
import type { Book } from "./book.js";
import type { EpubOptions } from "./index.js";
import { DECLARATION, tag } from "./xml.js";

export const CONTAINER =
  DECLARATION +
  tag(
    "container",
    { version: "1.0", xmlns: "urn:oasis:names:tc:opendocument:xmlns:container" },
    tag(
      "rootfiles",
      {},
      tag("rootfile", { "full-path": "EPUB/package.opf", "media-type": "application/oebps-package+xml" }),
    ),
  );

/** What the book is, which files it has, and their order. */
export function packageDocument({ output, title, items }: Book, options: EpubOptions): string {
  const { url, language } = output.settings;
  const { author: creator, publisher, rights, identifier = url ?? `urn:shedu:${shortHash(title)}` } = options;
  const facts = Object.entries({
    title,
    language,
    creator,
    publisher,
    rights,
    description: subtitleOf(output),
  });
  const metadata = [
    tag("dc:identifier", { id: "identifier" }, escapeXml(identifier)),
    ...facts.flatMap(([name, value]) => (value?.trim() ? tag(`dc:${name}`, {}, escapeXml(value)) : [])),
    tag(
      "meta",
      { property: "dcterms:modified" },
      dateOf(options.date, output).toISOString().replace(/\.\d+/, ""),
    ),
  ];
  const listed = [...items].map(([href, { type, properties = [] }], index) => ({
    id: `item-${index}`,
    href,
    "media-type": type,
    properties: properties.join(" ") || undefined,
  }));
  const spine = listed.flatMap(({ id, href }) =>
    href.endsWith(".xhtml") ? tag("itemref", { idref: id }) : [],
  );
  const parts = [
    tag("metadata", { "xmlns:dc": "http://purl.org/dc/elements/1.1/" }, metadata.join("\n")),
    tag("manifest", {}, listed.map((item) => tag("item", item)).join("\n")),
    tag("spine", { "page-progression-direction": isRightToLeft(language) && "rtl" }, spine.join("\n")),
  ];
  const attributes = {
    xmlns: "http://www.idpf.org/2007/opf",
    version: "3.0",
    "unique-identifier": "identifier",
  };
  return DECLARATION + tag("package", attributes, parts.join("\n"));
}
