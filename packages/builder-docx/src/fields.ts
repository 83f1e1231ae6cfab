export const FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>';

/** The library puts a field's parts in one run, which LibreOffice shows as text. */
export const fieldStart = (instruction: string, attributes = ""): string =>
  `<w:r><w:fldChar w:fldCharType="begin"${attributes}/></w:r>` +
  `<w:r><w:instrText xml:space="preserve"> ${instruction} </w:instrText></w:r>` +
  '<w:r><w:fldChar w:fldCharType="separate"/></w:r>';
