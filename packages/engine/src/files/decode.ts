import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";

/** UTF-16 without a byte-order mark shows in its zero bytes, which no other encoding of text has. */
function detect(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 1024);
  if (sample.includes(0) && bytes.length % 2 === 0) {
    const zeros = (parity: number): number =>
      sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    if (zeros(1) > sample.length / 8 && zeros(1) > 4 * zeros(0)) return "utf-16le";
    if (zeros(0) > sample.length / 8 && zeros(0) > 4 * zeros(1)) return "utf-16be";
  }
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

/** Text as it reads, however it was saved: without a byte-order mark, with `\n` line ends and composed accents. */
export function decode(bytes: Buffer, encoding: string = detect(bytes)): string {
  let text: string;
  if (encoding === "utf-8") text = bytes.toString();
  // Node's own TextDecoder reads Windows-1252 as Latin-1, which loses quotes, dashes and the euro sign.
  else
    text = (createRequire(import.meta.url)("iconv-lite") as typeof import("iconv-lite")).decode(
      bytes,
      encoding,
    );
  return text
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .normalize();
}
