/**
 * Escapes what could start markup within a line, or be taken for a reference or a bare address:
 * `*`, `name_`, `https://…`, `a@b.c`.
 */
export const escapeText = (text: string): string =>
  text.replace(/[\\*`|@]|_(?![\p{L}\p{N}])|:(?=\S)(?<=[a-z][a-z\d.+-]{0,30}:)/giu, "\\$&");

/** Between the delimiters of inline markup, only those can do harm. */
export const escapeWithin = (text: string, delimiter: "*" | "`"): string =>
  text.replaceAll("\\", "\\\\").replaceAll(delimiter, `\\${delimiter}`);

/** An escaped space, which docutils removes. It lets markup touch a word. */
export const JOINER = "\\ ";

const RULE = /^([!-/:-@[-`{-~])\1*$/;
const ENUMERATOR = /^\(?(\d+|[a-z#]|[ivxlcdm]+)[.)]( |$)/i;
/** A bullet, option, table, attribution, field, comment or doctest. */
const BLOCK_START = /^([-+=•‣⁃—]|\/\w|:(?![a-z]+:`)|\.\.|>>>)/;

/** Keeps the lines of a paragraph, title or term from being read as any other block. */
export function guardLines(lines: readonly string[]): string[] {
  return lines.map((written, index) => {
    const line = index === lines.length - 1 ? written.replace(/::$/, ":\\:") : written;
    if (RULE.test(line) || /^\s/.test(line)) return JOINER + line;
    return index === 0 && (BLOCK_START.test(line) || ENUMERATOR.test(line)) ? `\\${line}` : line;
  });
}

/** docutils drops the spaces in a URL, and takes one that ends in `_` for a name or that holds `@` for an e-mail. */
export function escapeUrl(url: string): string {
  const encoded = url.replace(/[\s\p{Control}<>`\\]/gu, encodeURIComponent).replace(/_$/, "\\_");
  return /^[^:]*@[^:]*$/.test(encoded) ? encoded.replaceAll("@", "%40") : encoded;
}
