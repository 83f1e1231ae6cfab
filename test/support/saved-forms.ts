const WINDOWS_1252: Record<string, string> = { "“": "\x93", "”": "\x94", "€": "\x80" };
const utf16 = (text: string) => Buffer.from(text, "utf16le");

/** The ways in which editors save one text. */
export const FORMS: Record<string, (text: string) => string | Uint8Array> = {
  "with a byte-order mark": (text) => `\uFEFF${text}`,
  "as UTF-16": (text) => utf16(`\uFEFF${text}`),
  "as UTF-16 with no mark": utf16,
  "as big-endian UTF-16": (text) => utf16(`\uFEFF${text}`).swap16(),
  "as Windows-1252": (text) =>
    Buffer.from(
      text.replace(/[“”€]/g, (sign) => WINDOWS_1252[sign]),
      "latin1",
    ),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "with decomposed accents": (text) => text.normalize("NFD"),
  "with a trailing space": (text) => text.replaceAll("\n", " \n"),
};

export const savedWith = (save: (text: string) => string | Uint8Array, files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text)]));
