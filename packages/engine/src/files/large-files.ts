import { createHash } from "node:crypto";
import { closeSync, openSync, readSync } from "node:fs";

/** A file larger than this is hashed in pieces of this size. */
export const PIECE: number = 2 ** 22;

function withFile<Result>(path: string, use: (descriptor: number) => Result): Result {
  const descriptor = openSync(path, "r");
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export const startOf = (path: string, length: number): Buffer =>
  withFile(path, (descriptor) => {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, readSync(descriptor, bytes));
  });

/** What `hashOf` gives for a file's content, which need not fit in memory. */
export const hashInPieces = (path: string): string =>
  withFile(path, (descriptor) => {
    const [hash, piece] = [createHash("sha1"), Buffer.allocUnsafe(PIECE)];
    for (let count = readSync(descriptor, piece); count > 0; count = readSync(descriptor, piece))
      hash.update(piece.subarray(0, count));
    return hash.digest("hex").slice(0, 16);
  });
