import { inflateSync } from "node:zlib";
import { unzipSync } from "fflate";
import type { TestSite } from "shedu/testing";

/** The text of every output file, with what is compressed unpacked: `site.docx/word/document.xml`. */
export function unpacked(site: TestSite): Array<[path: string, text: string]> {
  return site.files.flatMap((path): Array<[string, string]> => {
    const bytes = Buffer.from(site.bytes(path));
    if (path.endsWith(".inv"))
      return [[path, String(inflateSync(bytes.subarray(bytes.indexOf("zlib.\n") + 6)))]];
    if (!/\.(docx|epub)$/.test(path)) return [[path, String(bytes)]];
    return Object.entries(unzipSync(bytes)).map(([part, content]) => [
      `${path}/${part}`,
      String(Buffer.from(content)),
    ]);
  });
}
