/** Bounds far above real use. Past one, a page gets an error and the rest of the site builds. */
export const limits = {
  /** Bytes in a file that is read as text. */
  textSize: 32 * 1024 * 1024,
  /** Directives, includes and generated text inside one another. */
  expansionDepth: 120,
  /** Levels of nodes in a doctree. */
  treeDepth: 600,
  /** Characters of markup that one page may parse, includes and generated text together. */
  parsedPerPage: 64 * 1024 * 1024,
  /** What even the shortest text counts for towards that. */
  leastParseCharge: { inline: 64, block: 4096 },
} as const;
