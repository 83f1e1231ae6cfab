const PAGES_PER_SHARD = 32;

/** FNV-1a, which is far cheaper than a digest for thousands of short names. */
function hashOfName(name: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < name.length; index++)
    hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** Deals pages into shards. A page stays in its shard until the site doubles or halves. */
export function shardsOf(pages: readonly string[]): string[][] {
  const count = 2 ** Math.ceil(Math.log2(Math.max(1, pages.length / PAGES_PER_SHARD)));
  const shards = Array.from({ length: count }, (): string[] => []);
  for (const page of pages) shards[hashOfName(page) % count]?.push(page);
  return shards;
}
