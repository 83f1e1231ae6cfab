import { escapeXml } from "@shedu/writing";
import { type Document, Packer } from "docx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { Book } from "./book.js";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const HYPERLINK = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/hyperlink";

/** The library's own would hold the time. */
const coreProperties = (title: string): string =>
  '<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" ' +
  `xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>${escapeXml(title)}</dc:title></cp:coreProperties>`;

/** Zips a document, to the same bytes whenever and wherever it is built. */
export async function pack(document: Document, book: Book): Promise<Uint8Array> {
  const { addresses, numberings, output } = book;
  for (const [url, id] of addresses.text)
    document.Document.Relationships.addRelationship(id, HYPERLINK, url, "External");
  for (const [url, id] of addresses.notes)
    document.FootNotes.Relationships.addRelationship(id, HYPERLINK, url, "External");

  const files = unzipSync(await Packer.toBuffer(document), { filter: ({ name }) => !name.endsWith("/") });
  files["docProps/core.xml"] = strToU8(DECLARATION + coreProperties(output.settings.title));
  files["word/numbering.xml"] = strToU8(DECLARATION + numberings.toXml());
  for (const name of ["word/document.xml", "word/footnotes.xml"])
    files[name] = book.filledIn(strFromU8(files[name] ?? new Uint8Array()));
  // A zip file holds local times, so a local date gives the same bytes in every time zone.
  return zipSync(files, { mtime: new Date(1980, 0, 2, 12) });
}
