import { hash } from "node:crypto";
import { posix } from "node:path";

export const contentHash = (content: string | Uint8Array): string => hash("sha1", content).slice(0, 10);

/** `plot.png` becomes `plot-0a1b2c3d4e.png`, which a browser may keep for ever. */
export function hashedName(file: string, content: string | Uint8Array): string {
  const { name, ext } = posix.parse(file);
  return `${name}-${contentHash(content)}${ext}`;
}
