/** XML has no way to write most control characters, and Word refuses a file that holds one. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Control}\t\n]|\p{Surrogate}|[\uFFFE\uFFFF]/gu, (character) =>
    character === "\r" ? "" : "\uFFFD",
  );

export const escapeXml = (text: string): string =>
  printable(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export const FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>';

/** The library puts a field's parts in one run, which LibreOffice shows as text. */
export const fieldStart = (instruction: string, attributes = ""): string =>
  `<w:r><w:fldChar w:fldCharType="begin"${attributes}/></w:r>` +
  `<w:r><w:instrText xml:space="preserve"> ${instruction} </w:instrText></w:r>` +
  '<w:r><w:fldChar w:fldCharType="separate"/></w:r>';
