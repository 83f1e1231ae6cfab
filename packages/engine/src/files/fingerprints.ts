import { readFileSync, type Stats, statSync } from "node:fs";
import { hashOf } from "./hash.js";
import { hashInPieces, PIECE } from "./large-files.js";
import { locate } from "./recorded-paths.js";

/** A file's path, what `stat` said of it, and its content's hash at that time. Without a signature, it must be read again. */
export type Fingerprint = [path: string, signature: string, hash: string];

/** The hash of a file that is missing or cannot be read. */
export const ABSENT = "-";

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The change time is in it because no program can set that back. */
export const signatureOf = ({ size, mtimeMs, ctimeMs, ino }: Stats): string =>
  `${size}:${mtimeMs}:${ctimeMs}:${ino}`;

/** A file changed within the last tick of its file system's clock could change again and look the same. */
const hasSettled = ({ ctimeMs }: Stats): boolean => Date.now() - ctimeMs > (ctimeMs % 1000 === 0 ? 2000 : 20);

/** Hashes the files of one folder by content, and reads again only those that `stat` says were touched. */
export class Fingerprints {
  readonly #folder: string;
  readonly #known = new Map<string, Fingerprint>();
  /** Those that this build has used, and so the ones worth keeping. */
  readonly used = new Map<string, Fingerprint>();

  /** The files that had to be read. */
  readonly news = new Set<string>();

  #isTrusted: ((path: string) => boolean) | undefined;

  constructor(folder: string, known: readonly Fingerprint[] = []) {
    this.#folder = folder;
    for (const fingerprint of known) if (fingerprint[1]) this.#known.set(fingerprint[0], fingerprint);
  }

  /** Until `distrust`, takes these files to be as they were last seen, without a look at them. */
  trust(isTrusted: (path: string) => boolean): void {
    this.#isTrusted = isTrusted;
  }

  /** Ends any trust. Returns a function that tells whether it was deserved. */
  distrust(): () => boolean {
    const trusted = this.#isTrusted
      ? [...this.used.values()].filter(([path]) => this.#isTrusted?.(path))
      : [];
    this.#isTrusted = undefined;
    return () => this.match(trusted);
  }

  /** Whether the files have these hashes now. */
  match(fingerprints: readonly Fingerprint[]): boolean {
    return fingerprints.every((fingerprint) => this.hash(fingerprint[0]) === fingerprint[2]);
  }

  /** The fingerprint to keep of a file that was seen with a hash. */
  of(path: string, hash: string): Fingerprint {
    const used = this.used.get(path);
    return used?.[2] === hash ? used : [path, "", hash];
  }

  hash(path: string): string {
    const known = this.#known.get(path);
    if (known && this.#isTrusted?.(path)) return this.add(known);
    const stats = statOf(locate(this.#folder, path));
    if (!stats?.isFile()) return ABSENT;
    if (known?.[1] === signatureOf(stats)) return this.add(known);
    try {
      return stats.size > PIECE ? this.#hashLarge(path, stats) : this.read(path, stats).hash;
    } catch {
      return ABSENT;
    }
  }

  /** `stats` must be from before the read, so that a change during it shows next time. */
  read(path: string, stats: Stats): { bytes: Buffer; hash: string } {
    this.news.add(path);
    const settled = hasSettled(stats);
    const bytes = readFileSync(locate(this.#folder, path));
    const hash = hashOf(bytes);
    if (settled) this.add([path, signatureOf(stats), hash]);
    return { bytes, hash };
  }

  #hashLarge(path: string, stats: Stats): string {
    this.news.add(path);
    const settled = hasSettled(stats);
    const hash = hashInPieces(locate(this.#folder, path));
    return settled ? this.add([path, signatureOf(stats), hash]) : hash;
  }

  forget(path: string): void {
    this.#known.delete(path);
    this.used.delete(path);
  }

  add(fingerprint: Fingerprint): string {
    this.#known.set(fingerprint[0], fingerprint);
    this.used.set(fingerprint[0], fingerprint);
    return fingerprint[2];
  }
}
