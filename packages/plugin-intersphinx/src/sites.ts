import { createHash } from "node:crypto";

/** Another site, and where its inventory is. */
export interface OtherSite {
  name: string;
  /** With a final slash, and without a user or password. */
  url: string;
  /** A URL, or a path from the source folder. */
  inventory: string;
}

/** A login is for fetching the inventory, and must reach no page. */
export const withoutLogin = (url: string): string =>
  url.replace(/^(\s*(?:[a-z][\w+.-]*:)?\/\/)[^/]*@/i, "$1");

export const isRemote = ({ inventory }: OtherSite): boolean => /^https?:\/\//i.test(inventory);

/** Where a downloaded inventory is kept, and where the reason is kept if the last download failed. */
export function storedFiles({ inventory }: OtherSite, storage: URL): { copy: URL; failure: URL } {
  const stem = `intersphinx/${createHash("sha1").update(inventory).digest("hex").slice(0, 16)}`;
  return { copy: new URL(`${stem}.inv`, storage), failure: new URL(`${stem}.failure`, storage) };
}
