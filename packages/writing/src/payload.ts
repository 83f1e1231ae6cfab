/** Data as a script, since a page that is opened from disk may load scripts but not fetch. */
export const payloadScript = (data: unknown): string =>
  `document.currentScript.payload=${JSON.stringify(data)}\n`;
