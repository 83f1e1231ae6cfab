import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import { InputError } from "../api/input-error.js";

export interface Decoded {
  /** Without a byte-order mark, with `\n` line ends and composed accents. */
  text: string;
  /** Set if the encoding had to be guessed, and the guess may be wrong. */
  doubt?: { line: number; message: string };
}

/** Over bytes read as Latin-1: a character of UTF-8 beyond ASCII, or else a byte that is part of none. */
const HIGH_BYTES =
  /([\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3})|[\x80-\xFF]/g;

/** How Python, BibTeX's editors and gettext say, near the start of a file, what it is in. */
const DECLARATION = /^(?:[#%].*?coding[:=] *|(?:msgstr )?"Content-Type: text\/plain; charset=)([\w-]+)/im;

const loadIconv = () => createRequire(import.meta.url)("iconv-lite") as typeof import("iconv-lite");

/** Node's own TextDecoder reads Windows-1252 as Latin-1, which loses quotes, dashes and the euro sign. */
function convert(bytes: Buffer, encoding: string): string {
  if (encoding === "utf-8") return bytes.toString();
  const iconv = loadIconv();
  if (iconv.encodingExists(encoding)) return iconv.decode(bytes, encoding);
  throw new InputError(`Cannot read text in the encoding "${encoding}". Save the file as UTF-8.`, {
    rule: "encoding",
  });
}

/** UTF-16 without a byte-order mark shows in its zero bytes, which no other encoding of text has. */
function unicodeFormOf(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe)
    return bytes[2] === 0 && bytes[3] === 0 ? "utf-32le" : "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 1024);
  if (sample.includes(0) && bytes.length % 2 === 0) {
    const zeros = (parity: number): number =>
      sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    if (zeros(1) > sample.length / 8 && zeros(1) > 4 * zeros(0)) return "utf-16le";
    if (zeros(0) > sample.length / 8 && zeros(0) > 4 * zeros(1)) return "utf-16be";
  }
  return isUtf8(bytes) ? "utf-8" : undefined;
}

/** Text that is not Unicode is Windows-1252, or UTF-8 with something pasted in, or in an encoding that cannot be told. */
function guess(bytes: Buffer): Decoded {
  const raw = bytes.toString("latin1");
  const found = [...raw.matchAll(HIGH_BYTES)];
  const strays = found.filter(([, character]) => !character);
  const doubtAt = (index: number, message: string): Decoded["doubt"] => ({
    line: raw.slice(0, index).split("\n").length,
    message,
  });
  if (strays.length * 2 <= found.length) {
    const text = raw.replace(HIGH_BYTES, (run, character) =>
      convert(Buffer.from(run, "latin1"), character ? "utf-8" : "windows-1252"),
    );
    return {
      text,
      doubt: doubtAt(
        strays[0]?.index ?? 0,
        "This file is UTF-8, but for a byte here that was read as Windows-1252. Retype that character.",
      ),
    };
  }
  const declared = DECLARATION.exec(raw.slice(0, 4096))?.[1];
  // What is said to be Latin-1 often has the quotes and dashes of Windows-1252.
  if (
    declared &&
    !/^(?:utf|(?:us-)?ascii|latin-?1$|iso-?8859-1$)/i.test(declared) &&
    loadIconv().encodingExists(declared)
  )
    return { text: convert(bytes, declared) };
  // Western text has an accent here and there. Cyrillic, Greek and Asian encodings have them in runs.
  const run = raw.search(/[\x80-\xFF]{4}/);
  const message =
    'This file is not Unicode, and does not look like the Windows-1252 that it was read as. Save it as UTF-8, or give its "encoding".';
  return { text: convert(bytes, "windows-1252"), ...(run >= 0 && { doubt: doubtAt(run, message) }) };
}

/** Joins letters to their accents, and jamo into syllables. Full NFC would also turn the Kelvin sign into a K. */
const composed = (text: string): string =>
  text.normalize() === text
    ? text
    : text.replace(/\P{M}\p{M}+|[\uac00-\ud7a3]?[\u1100-\u11ff]+/gu, (letter) => letter.normalize());

/** Text as it reads, however it was saved. All text that Shedu reads comes through here. */
export function decode(bytes: Buffer, encoding: string | undefined = unicodeFormOf(bytes)): Decoded {
  const { text, doubt } =
    encoding === undefined ? guess(bytes) : { text: convert(bytes, encoding), doubt: undefined };
  return {
    text: composed(text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n")),
    doubt,
  };
}
